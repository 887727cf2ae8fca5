import { isOption, isResult } from "../../1-base/brand.js";
import { hasToJSON, isObject, isPlainObject, isThenable } from "../../1-base/shapes.js";
import { toPublic } from "../serving/public-json.js";
import { isReply } from "../serving/reply.js";

/**
 * `toPublic` for serialisers that know more than JSON. React's and superjson look inside maps and
 * sets, so an error there has to be withheld too, and React's refuses an object with no prototype.
 */
export function toPlainValue(root: unknown, describe: (error: unknown) => unknown): unknown {
  const copies = new Map<object, unknown>();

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
    return copyOf(value) ?? toPublic(value, describe);
  }

  /** It is `undefined` for an object that is more than its members, such as a date. */
  function copyOf(value: object): object | undefined {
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
    if (!isPlainObject(value) || hasToJSON(value)) return undefined;
    // Spreading first makes a key named `__proto__` the copy's own, and so safe to assign to.
    const record = begin(value, { ...value });
    for (const key of Object.keys(record)) record[key] = plain(record[key]);
    return record;
  }

  return plain(root);
}
