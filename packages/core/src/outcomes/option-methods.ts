import type { Fix, ForOptionStep } from "./advice.js";
import type { AnyError, ErrorSource } from "./error-source.js";
import type { Hinted, OptionLike, OptionStep } from "./hints.js";
import type { AnyOption, None, Option, Some, SomeOf } from "./option.js";
import type { AnyResult, ErrorOf, Result, ValueOf } from "./result.js";

/** The methods of `Some` and `None`. They are generic in `this` for the reason that `ResultMethods` are. */
export interface OptionMethods {
  // `Some` and `None` restate this with their own types, or narrowing would make an `any` unknown.
  /** Whether there is a value. Narrows like `.some`. */
  isSome(): this is Some<unknown>;
  /** Whether there is no value. Narrows like `!.some`. */
  isNone(): this is None;
  /** Whether there is a value that passes a test. */
  isSomeAnd<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => boolean): boolean;

  /** Transforms the value. */
  map<O extends AnyOption, U>(this: O, transform: (value: SomeOf<O>) => U): Option<U>;
  /** Turns an option of an option into one option. */
  flatten<O extends Option<AnyOption>>(this: O): Option<SomeOf<SomeOf<O>>>;
  /** Turns an option of a result into a result of an option. */
  transpose<O extends Option<AnyResult>>(
    this: O,
  ): Result<Option<ValueOf<SomeOf<O>>>, ErrorOf<SomeOf<O>>>;

  /** Chains a step that returns an option. The step is skipped for `none`. */
  andThen<O extends AnyOption, N extends Fix<ForOptionStep, OptionLike>, Hint = unknown>(
    this: O,
    next: (value: SomeOf<O>) => OptionStep<N, Hint>,
  ): Option<Hinted<SomeOf<N>, Hint>>;
  /** The other option if this one has a value, otherwise `none`. */
  and<N extends OptionLike, Hint = unknown>(
    other: OptionStep<N, Hint>,
  ): Option<Hinted<SomeOf<N>, Hint>>;
  /** Keeps the value only if it passes a type guard, which narrows it. */
  filter<O extends AnyOption, U extends SomeOf<O>>(
    this: O,
    guard: (value: SomeOf<O>) => value is U,
  ): Option<U>;
  /** Keeps the value only if it passes a test. */
  filter<O extends AnyOption>(this: O, test: (value: SomeOf<O>) => boolean): Option<SomeOf<O>>;
  /** Both values as a pair, if both are there. */
  zip<O extends AnyOption, N extends AnyOption>(this: O, other: N): Option<[SomeOf<O>, SomeOf<N>]>;

  /** This option if it has a value, otherwise the option that `fallback` returns. */
  orElse<O extends AnyOption, N extends Fix<ForOptionStep, OptionLike>, Hint = unknown>(
    this: O,
    fallback: () => OptionStep<N, Hint>,
  ): Option<Hinted<SomeOf<O> | SomeOf<N>, Hint>>;
  /** This option if it has a value, otherwise the other. */
  or<O extends AnyOption, N extends OptionLike, Hint = unknown>(
    this: O,
    other: OptionStep<N, Hint>,
  ): Option<Hinted<SomeOf<O> | SomeOf<N>, Hint>>;

  /** Runs a side effect on the value. The option is unchanged. */
  tap<O extends AnyOption>(this: O, observer: (value: SomeOf<O>) => void): Option<SomeOf<O>>;
  /** Runs a side effect when there is no value. The option is unchanged. */
  tapNone<O extends AnyOption>(this: O, observer: () => void): Option<SomeOf<O>>;

  /** Calls the `some` or the `none` handler, and returns its return value. */
  match<O extends AnyOption, A, B>(
    this: O,
    handlers: { some: (value: SomeOf<O>) => A; none: () => B },
  ): A | B;
  /** The value. Throws an `UnwrapError` for `none`. */
  unwrap<O extends AnyOption>(this: O, message?: string): SomeOf<O>;
  /** The value, or the fallback. */
  unwrapOr<O extends AnyOption>(this: O, fallback: SomeOf<O>): SomeOf<O>;
  /** The value, or a fallback of another type. */
  unwrapOr<O extends AnyOption, U>(this: O, fallback: U): SomeOf<O> | U;
  /** The value, or what `fallback` returns. */
  unwrapOrElse<O extends AnyOption, U>(this: O, fallback: () => U): SomeOf<O> | U;
  /** The value as a success, or `error` when there is none. */
  toResult<O extends AnyOption, const E extends AnyError>(
    this: O,
    error: ErrorSource<E>,
  ): Result<SomeOf<O>, E>;
  /** The value, or `null`. */
  toNullable<O extends AnyOption>(this: O): SomeOf<O> | null;
  /** `[value]` or `[]`, for `flatMap`. */
  toArray<O extends AnyOption>(this: O): SomeOf<O>[];
  /** The stored form, which `Option.fromJSON` reads. */
  toJSON(): unknown;
  /** `Some(value)` or `None`. */
  toString(): string;
}
