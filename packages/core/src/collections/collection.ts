import { isOption, isResult } from "../base/brand.js";
import { isObject, isThenable } from "../base/shapes.js";
import type { ErrorOf, ValueOf } from "../outcomes/result.js";

/** A tuple, an array, any other iterable, or a record, whose members are all `Member`s. */
export type Collection<C, Member> = Iterable<Member> | Record<keyof C, Member>;

/** The members of a collection. */
export type MemberOf<C> =
  C extends Iterable<infer Member>
    ? Member
    : C extends AsyncIterable<infer Member>
      ? Member
      : C[keyof C];

/** A member's index, or its key in a record. */
export type KeyOf<C> = C extends Iterable<unknown> | AsyncIterable<unknown>
  ? number
  : `${keyof C & (string | number)}`;

/** A collection of the same shape, with a `T` in place of each member. */
export type Filled<C, T> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: T }
  : C extends Iterable<unknown> | AsyncIterable<unknown>
    ? T[]
    : { -readonly [K in keyof C]: T };

/** A collection of the same shape, with each result's value in its place. */
export type ValuesOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: ValueOf<C[K]> }
  : C extends Iterable<infer Member>
    ? ValueOf<Member>[]
    : { -readonly [K in keyof C]: ValueOf<C[K]> };

/** The values and the errors of a collection: two lists, or two records under the original keys. */
export type Partition<C> =
  C extends Iterable<infer Member>
    ? { values: ValueOf<Member>[]; errors: ErrorOf<Member>[] }
    : {
        values: { -readonly [K in keyof C]?: ValueOf<C[K]> };
        errors: { -readonly [K in keyof C]?: ErrorOf<C[K]> };
      };

/** A collection's members in order, with their keys when it is a record. */
export interface Opened {
  readonly members: Iterable<unknown>;
  readonly keys?: readonly string[];
}

export function open(collection: unknown): Opened {
  // A lone result or option is iterable and a promise has no keys: each would pass for an empty list.
  if (
    !isObject(collection) ||
    isResult(collection) ||
    isOption(collection) ||
    isThenable(collection) ||
    Symbol.asyncIterator in collection
  ) {
    throw new TypeError("Expected an array, an iterable or a record");
  }
  if (Symbol.iterator in collection) return { members: collection as Iterable<unknown> };
  return { members: Object.values(collection), keys: Object.keys(collection) };
}

/** Gives a list of values the shape of the collection that they came from. */
export function reshape(values: unknown[], keys: readonly string[] | undefined): unknown {
  return keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values;
}
