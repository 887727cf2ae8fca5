import { isOption, isResult } from "@turnout/core/integration";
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
  if (typeof value === "function") return budget.text("[Function]");
  if (typeof value === "object" && value !== null) {
    budget.spend();
    return enter(value, place, () => convertObject(value, place));
  }
  budget.spend(String(value).length);
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/** Converts a value, or gives the reason why that cannot be done. */
export function enter<T>(value: unknown, place: Place, convert: () => T): T | string {
  if (place.within.includes(value)) return place.budget.text("[Circular]");
  if (place.within.length >= LIMITS.depth) return place.budget.text("[Too deep]");
  return orUnreadable(convert, place);
}

/** Getters, proxies and `toJSON` can throw. */
function orUnreadable<T>(read: () => T, { budget }: Place): T | string {
  try {
    return read();
  } catch {
    return budget.text("[Unreadable]");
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
    return place.budget.text(`[${value.byteLength} bytes]`);
  }
  if (Array.isArray(value)) return convertList(value, value.length, place);
  if (value instanceof Set) return convertList(value, value.size, place);
  if (value instanceof Map) {
    return convertRecord<unknown>(value.keys(), value.size, (key) => value.get(key), place);
  }
  // The stored form of a result is unbounded, and drops the cause and context of its error.
  if (hasToJSON(value) && !isResult(value) && !isOption(value)) {
    const converted = value.toJSON();
    if (converted !== value) return toPlainData(converted, place);
  }
  const keys = Object.keys(value);
  return convertRecord(keys, keys.length, (key) => Reflect.get(value, key), place);
}

function convertList(items: Iterable<unknown>, count: number, place: Place): unknown[] {
  const list = place.budget.take(items, LIMITS.items, (item) => toPlainData(item, place));
  return list.length < count ? [...list, more(count - list.length, place)] : list;
}

function convertRecord<Key>(
  keys: Iterable<Key>,
  count: number,
  read: (key: Key) => unknown,
  place: Place,
): object {
  const entries = place.budget.take(keys, LIMITS.items, (key): [string, unknown] => [
    place.budget.text(String(key)),
    orUnreadable(() => toPlainData(read(key), place), place),
  ]);
  if (entries.length < count) entries.push(["...", more(count - entries.length, place)]);
  return Object.fromEntries(entries);
}

function more(count: number, { budget }: Place): string {
  return budget.text(`[${count} more]`);
}

function hasToJSON(value: object): value is { toJSON(): unknown } {
  return "toJSON" in value && typeof value.toJSON === "function";
}
