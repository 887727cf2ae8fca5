import { isOption, isResult } from "../../base/brand.js";
import { hasToJSON, isObject, isPlainObject, isThenable } from "../../base/shapes.js";
import { isError, isLeaf, isPrivate, jsonOf, membersIn } from "./parts.js";

/** What is known of the serialiser that a value is bound for. */
export interface Reader {
  /** Whether it may read the members of an object that has a `toJSON`. */
  readonly readsPastToJSON: boolean;
  /** The empty copy of an object. */
  readonly blankFor: (original: object) => object;
  /** Whether it would wait for a promise wherever it is, and so send what that holds. */
  readonly awaitsPromises?: boolean;
  /** Whether it cannot take an object as it is, whatever that holds. */
  readonly refuses?: (value: object) => boolean;
}

/** A getter or a `toJSON` may make new objects for ever. */
const MAX_DEPTH = 100_000;

export const JSON_READER: Reader = {
  readsPastToJSON: false,
  blankFor: (original) => Object.create(Object.getPrototypeOf(original) as object | null) as object,
};

/**
 * The one walk behind every exit. It searches a value once for what is private, and copies only the
 * objects that lead there. Shared objects stay shared, and a cycle stays a cycle. Neither step
 * recurses, since entities that refer to each other can form a very long path.
 */
export function walk(
  root: unknown,
  describe: (error: unknown) => unknown,
  reader: Reader,
): unknown {
  /** Every object that has been searched, with those that hold it. */
  const holders = new Map<object, object[]>();
  const changing = new Set<object>();
  const jsonForms = new Map<object, unknown>();
  const copies = new Map<object, unknown>();
  const unfilled: (() => void)[] = [];

  function search(start: object): void {
    const pending: [value: object, holder: object | undefined, depth: number][] = [
      [start, undefined, 0],
    ];
    for (let next; (next = pending.pop());) {
      const [value, holder, depth] = next;
      if (isLeaf(value)) continue;
      if (depth > MAX_DEPTH)
        throw new RangeError(`A value to send is over ${MAX_DEPTH} levels deep`);
      if (!holders.has(value)) {
        holders.set(value, []);
        if (isPrivate(value) || reader.refuses?.(value)) mark(value);
        else
          for (const part of partsOf(value))
            if (isObject(part)) pending.push([part, value, depth + 1]);
      }
      if (holder === undefined) continue;
      if (changing.has(value)) mark(holder);
      else holders.get(value)?.push(holder);
    }
  }

  function mark(start: object): void {
    const pending = [start];
    for (const value of pending) {
      if (changing.has(value)) continue;
      changing.add(value);
      for (const holder of holders.get(value) ?? []) pending.push(holder);
    }
  }

  function partsOf(value: object): Iterable<unknown> {
    if (!hasToJSON(value)) return membersIn(value);
    return [jsonFormOf(value), ...(reader.readsPastToJSON ? membersIn(value) : [])];
  }

  function jsonFormOf(value: { toJSON(): unknown }): unknown {
    if (!jsonForms.has(value)) jsonForms.set(value, jsonOf(value));
    return jsonForms.get(value);
  }

  /** `isWritten` is false where JSON does not look, so that a promise there is no forgotten `await`. */
  function convert(value: unknown, isWritten: boolean): unknown {
    if (!isObject(value)) return value;
    if (!holders.has(value)) search(value);
    if (!changing.has(value)) return value;
    if (copies.has(value)) return copies.get(value);
    if (isOption(value)) return convert(value.unwrapOr(null), isWritten) ?? null;
    if (isResult(value)) {
      return value.ok
        ? { ok: true, value: convert(value.value, isWritten) }
        : { ok: false, error: describe(value.error) };
    }
    if (isError(value)) return describe(value);
    if (!isThenable(value)) return copyOf(value, isWritten);
    if (!isWritten && !reader.awaitsPromises) return value;
    throw new TypeError("A value to send holds a promise. Await it");
  }

  function copyOf(original: Record<string, unknown>, isWritten: boolean): unknown {
    const collection = emptyCollectionFor(original);
    const copy = collection ?? reader.blankFor(original);
    const isInstance = !collection && !isPlainObject(copy);
    const hidesMembers = hasToJSON(original);
    if (hidesMembers && !(isInstance && reader.readsPastToJSON)) {
      return convert(jsonFormOf(original), isWritten);
    }

    copies.set(original, copy);
    unfilled.push(() => {
      fill(copy, original, isWritten && !hidesMembers);
      if (isInstance) forwardBehaviour(original, copy, (given) => convertWhole(given, false));
    });
    return copy;
  }

  function fill(copy: object, original: object, isWritten: boolean): void {
    if (copy instanceof Map) {
      for (const [key, member] of original as Map<unknown, unknown>)
        copy.set(convert(key, false), convert(member, false));
    } else if (copy instanceof Set) {
      for (const item of membersIn(original)) copy.add(convert(item, false));
    } else if (Array.isArray(copy)) {
      for (const item of original as unknown[]) copy.push(convert(item, isWritten));
    } else {
      for (const [key, member] of Object.entries(original))
        put(copy, key, convert(member, isWritten));
    }
  }

  function convertWhole(value: unknown, isWritten: boolean): unknown {
    const converted = convert(value, isWritten);
    while (unfilled.length > 0) unfilled.pop()?.();
    return converted;
  }

  return convertWhole(root, true);
}

function emptyCollectionFor(original: object): object | undefined {
  if (Array.isArray(original)) return [];
  if (original instanceof Map) return new Map();
  return original instanceof Set ? new Set() : undefined;
}

/** Assignment would run an inherited setter, such as that of `__proto__`. */
function put(copy: object, key: string, value: unknown): void {
  if (!(key in copy)) (copy as Record<string, unknown>)[key] = value;
  else
    Object.defineProperty(copy, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

/**
 * A class's getters and methods expect its private fields, and its options as options. So on a copy
 * they run on the original, and what they give is converted in turn.
 */
function forwardBehaviour(
  original: Record<string, unknown>,
  copy: object,
  convert: (value: unknown) => unknown,
): void {
  const read = (key: string) => {
    const member = original[key];
    if (typeof member !== "function") return convert(member);
    if (key === "toJSON") return () => withEdits(convert(jsonOf(original as never)), copy, made);
    return (...args: unknown[]) => convert(member.apply(original, args));
  };
  for (const owner of chainOf(original)) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      const isData =
        Object.hasOwn(copy, key) && !(owner === original && typeof original[key] === "function");
      if (isData || key === "constructor") continue;
      Object.defineProperty(copy, key, { get: () => read(key), configurable: true });
    }
  }
  const made = hasToJSON(original) ? Object.getOwnPropertyDescriptors(copy) : {};
}

/** An interceptor that deletes a password deletes it from the copy, which `toJSON` does not read. */
function withEdits(json: unknown, copy: object, made: PropertyDescriptorMap): unknown {
  if (!isPlainObject(json)) return json;
  const edited = { ...json };
  for (const key of Object.keys({ ...made, ...copy })) {
    const now = Object.getOwnPropertyDescriptor(copy, key);
    if (now === undefined) delete edited[key];
    else if (!Object.is(now.value, made[key]?.value)) put(edited, key, now.value);
  }
  return edited;
}

/** An object and its prototypes, short of `Object.prototype`. */
function chainOf(value: object): object[] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null ? [] : [value, ...chainOf(prototype)];
}
