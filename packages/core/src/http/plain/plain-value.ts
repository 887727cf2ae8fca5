import { isOption, isResult } from "../../base/brand.js";
import { hasToJSON, isObject, isPlainObject, isThenable } from "../../base/shapes.js";
import { isReply } from "../serving/reply.js";

/**
 * `toPublic` for serialisers that know more than JSON. React's and superjson look inside maps and
 * sets, so an error there has to be withheld too, and React's refuses an object with no prototype.
 */
export function toPlainValue(root: unknown, describe: (error: unknown) => unknown): unknown {
  const copies = new Map<object, unknown>();
  const searched = new Set<object>();

  /** What a search passed in vain is not searched again: entities often share one large graph. */
  function needsCopy(value: object): boolean {
    const isFound = holdsOutcome(value, searched);
    if (isFound) searched.clear();
    return isFound;
  }

  /** A copy is known before it is filled, so that a circular value leads back to it. */
  function begin<Copy>(original: object, copy: Copy): Copy {
    copies.set(original, copy);
    return copy;
  }

  function plain(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (copies.has(value)) return copies.get(value);
    if (isOption(value)) return plain(value.unwrapOr(null)) ?? null;
    if (isResult(value)) {
      return value.ok
        ? { ok: true, value: plain(value.value) }
        : { ok: false, error: describe(value.error) };
    }
    if (value instanceof Error) return describe(value);
    if (isThenable(value)) throw new TypeError("The value for toPlain holds a promise. Await it");
    if (isReply(value)) {
      throw new TypeError("toPlain cannot send a Reply's status and headers. Give it the value");
    }
    return copyOf(value);
  }

  function copyOf(value: Record<string, unknown>): unknown {
    if (Array.isArray(value)) {
      const list = begin<unknown[]>(value, []);
      for (const item of value) list.push(plain(item));
      return list;
    }
    if (value instanceof Map) {
      const map = begin(value, new Map());
      for (const [key, member] of value) map.set(plain(key), plain(member));
      return map;
    }
    if (value instanceof Set) {
      const set = begin(value, new Set());
      for (const item of value) set.add(plain(item));
      return set;
    }
    // An object that is more than its members, such as a date, is left to the framework if it can be.
    if ((!isPlainObject(value) || hasToJSON(value)) && !needsCopy(value)) return value;
    const json = hasToJSON(value) ? value.toJSON() : value;
    if (json !== value) return plain(json);
    // Spreading first makes a key named `__proto__` the copy's own, and so safe to assign to.
    const record = begin(value, { ...value });
    for (const key of Object.keys(record)) record[key] = plain(record[key]);
    return record;
  }

  return plain(root);
}

/** Whether any serialiser could reach something to convert: some call `toJSON`, and others do not. */
function holdsOutcome(value: unknown, seen: Set<object>): boolean {
  if (!isObject(value) || seen.has(value)) return false;
  if (isOption(value) || isResult(value) || value instanceof Error || isThenable(value))
    return true;
  if (value instanceof Date || ArrayBuffer.isView(value)) return false;
  seen.add(value);
  const members: unknown[] =
    value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
  if (hasToJSON(value)) members.push(value.toJSON());
  return members.some((member) => holdsOutcome(member, seen));
}
