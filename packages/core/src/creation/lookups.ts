import { none, some } from "../outcomes/option-runtime.js";
import type { Option } from "../outcomes/option.js";

/** The value, or `none` when it is `null` or `undefined`. */
export function fromNullable<T>(value: T): Option<NonNullable<T>> {
  return value == null ? none : some(value);
}

/** The first item. */
export function first<T>(items: Iterable<T>): Option<T> {
  return find(items, () => true);
}

/** The last item. */
export function last<T>(items: Iterable<T>): Option<T> {
  let found: Option<T> = none;
  for (const item of items) found = some(item);
  return found;
}

/** The only item, or the only one that passes a test. `none` when there are none, or several. */
export function single<T>(items: Iterable<T>, test: (item: T) => boolean = () => true): Option<T> {
  let found: Option<T> = none;
  for (const item of items) {
    if (!test(item)) continue;
    if (found.some) return none;
    found = some(item);
  }
  return found;
}

/** The first item that passes a test. A type guard narrows it. */
export function find<T, U extends T>(items: Iterable<T>, guard: (item: T) => item is U): Option<U>;
export function find<T>(items: Iterable<T>, test: (item: T) => boolean): Option<T>;
export function find<T>(items: Iterable<T>, test: (item: T) => boolean): Option<T> {
  for (const item of items) if (test(item)) return some(item);
  return none;
}

/**
 * The entry of a map, the element of an array or the own property of a record. An entry that exists
 * and holds `undefined` gives `some(undefined)`.
 */
export function get<K, V>(map: ReadonlyMap<K, V>, key: K): Option<V>;
export function get<V>(array: readonly V[], index: number): Option<V>;
export function get<V>(record: Readonly<Record<string, V>>, key: string): Option<V>;
export function get(source: object, key: unknown): Option<unknown> {
  const map = source as Partial<ReadonlyMap<unknown, unknown>>;
  if (typeof map.has === "function" && typeof map.get === "function") {
    return map.has(key) ? some(map.get(key)) : none;
  }
  return Object.hasOwn(source, key as string) ? some(Reflect.get(source, key as string)) : none;
}
