import type { OptionMethods } from "./option-methods.js";

// TypeScript joins a type and a value of one name only within one module, so the type is declared
// beside its namespace object. Nothing of that module is loaded from here.
export type { Option } from "../namespaces/option.js";

/** An option that has a value. */
export interface Some<out T> extends OptionMethods {
  /** Narrows an option to the case that has `value`. */
  readonly some: true;
  /** The value, which may be anything, `null` included. */
  readonly value: T;
  /** Whether there is a value. Narrows like `.some`. */
  isSome(): this is Some<T>;
  /** Lets `yield*` unwrap the value inside `Option.fn` and `Option.gen`. */
  [Symbol.iterator](): Iterator<never, T>;
}

/** An option that has no value. */
export interface None extends OptionMethods {
  /** Narrows an option to the case that has no value. */
  readonly some: false;
  /** Whether there is a value. Narrows like `.some`. */
  isSome(): this is never;
  /** Lets `yield*` return early from `Option.fn` and `Option.gen`. */
  [Symbol.iterator](): Iterator<None, never>;
}

/** Any option: the constraint for code that is generic in a whole option. */
export type AnyOption = Some<unknown> | None;

/** The type of an option's value. */
export type SomeOf<O> = O extends { readonly some: true; readonly value: infer T } ? T : never;
