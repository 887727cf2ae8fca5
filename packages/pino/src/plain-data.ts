import { Option, Result } from "@turnout/core";
import { LIMITS, type Budget } from "./budget.js";

/** Where a value stands in what is being logged. */
export interface Place {
  readonly budget: Budget;
  /** The objects that hold it, outermost first. */
  readonly within: readonly unknown[];
  /** Gives the logged form of an error, and `undefined` for any other object. */
  readonly convertError: (value: object, place: Place) => object | undefined;
}

/**
 * A bounded copy of any value that holds only what JSON can. Objects keep their keys, so redaction
 * paths work on the copy.
 */
export function toPlainData(value: unknown, place: Place): unknown {
  const { budget } = place;
  if (typeof value === "string") return budget.text(value);
  if (typeof value === "bigint" || typeof value === "symbol") return budget.text(String(value));
  budget.spend();
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value === "function") return "[Function]";
  if (typeof value !== "object" || value === null) return value;
  return refusal(value, place) ?? orUnreadable(() => convertObject(value, place));
}

/** What to log in place of an object that must not be entered. */
export function refusal(value: unknown, { within }: Place): string | undefined {
  if (within.includes(value)) return "[Circular]";
  return within.length >= LIMITS.depth ? "[Too deep]" : undefined;
}

/** Getters, proxies and `toJSON` can throw. */
export function orUnreadable<T>(read: () => T): T | string {
  try {
    return read();
  } catch {
    return "[Unreadable]";
  }
}

export function inside(value: unknown, place: Place): Place {
  return { ...place, within: [...place.within, value] };
}

function convertObject(value: object, outer: Place): unknown {
  const error = outer.convertError(value, outer);
  if (error) return error;

  const place = inside(value, outer);
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
    return `[${value.byteLength} bytes]`;
  }
  if (Array.isArray(value)) return convertList(value, value.length, place);
  if (value instanceof Set) return convertList(value, value.size, place);
  if (value instanceof Map) {
    return convertRecord<unknown>(value.keys(), value.size, (key) => value.get(key), place);
  }
  // The stored form of a result is unbounded, and drops the cause and context of its error.
  if (hasToJSON(value) && !Result.isResult(value) && !Option.isOption(value)) {
    const converted = value.toJSON();
    if (converted !== value) return toPlainData(converted, place);
  }
  const keys = Object.keys(value);
  return convertRecord(keys, keys.length, (key) => Reflect.get(value, key), place);
}

function convertList(items: Iterable<unknown>, count: number, place: Place): unknown[] {
  const list = place.budget.take(items, LIMITS.items, (item) => toPlainData(item, place));
  return list.length < count ? [...list, `[${count - list.length} more]`] : list;
}

function convertRecord<Key>(
  keys: Iterable<Key>,
  count: number,
  read: (key: Key) => unknown,
  place: Place,
): object {
  const entries = place.budget.take(keys, LIMITS.items, (key): [string, unknown] => [
    place.budget.text(String(key)),
    orUnreadable(() => toPlainData(read(key), place)),
  ]);
  if (entries.length < count) entries.push(["...", `[${count - entries.length} more]`]);
  return Object.fromEntries(entries);
}

function hasToJSON(value: object): value is { toJSON(): unknown } {
  return "toJSON" in value && typeof value.toJSON === "function";
}
