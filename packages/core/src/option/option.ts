import { isOption } from "../brand.js";
import { optionFromJSON } from "../json/from-json.js";
import { all, equals, fn, gen } from "./combining.js";
import { find, first, fromNullable, get, last, single } from "./lookups.js";
import type { OptionMethods } from "./methods.js";

/** A value that is there. */
export interface Some<out T> extends OptionMethods {
  /** Narrows an option to the case that has `value`. */
  readonly some: true;
  /** The value, which may be anything, `null` included. */
  readonly value: T;
  /** Lets `yield*` unwrap the value inside `Option.fn` and `Option.gen`. */
  [Symbol.iterator](): Iterator<never, T>;
}

/** No value. */
export interface None extends OptionMethods {
  /** Narrows an option to the case that has no value. */
  readonly some: false;
  /** Lets `yield*` leave `Option.fn` and `Option.gen` early. */
  [Symbol.iterator](): Iterator<None, never>;
}

/** A value that may be absent, where absence is not a failure. */
export type Option<T> = Some<T> | None;

/** Any option: the constraint for code that is generic in a whole option. */
export type AnyOption = Some<unknown> | None;

/** The type of an option's value. */
export type SomeOf<O> = O extends { readonly some: true; readonly value: infer T } ? T : never;

/** Ways to make, find, combine and compare options. */
export const Option = {
  fromNullable,
  fromJSON: optionFromJSON,
  first,
  last,
  single,
  find,
  get,
  all,
  fn,
  gen,
  equals,
  isOption,
} as const;
