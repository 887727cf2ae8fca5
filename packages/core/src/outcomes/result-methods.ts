import type { Detected, IfGiven } from "../base/optional-argument.js";
import type { CombinedError } from "../errors/combined-error.js";
import type { ExceptionError } from "../errors/exception-error.js";
import type { CodeOf, WithCode, WithoutCode } from "../errors/match-error.js";
import type { Fix, ForCheck, ForHandler, ForStep } from "./advice.js";
import type { AsyncResult } from "./async-result.js";
import type { AnyError, ErrorSource } from "./error-source.js";
import type { CertainCodes, PossibleCodes } from "./handled-codes.js";
import type { Hinted, Step, ResultLike } from "./hints.js";
import type { AnyOption, Option, SomeOf } from "./option.js";
import type { AnyResult, AwaitableResult, ErrorOf, Result, ValueOf } from "./result.js";

/**
 * The methods of `Ok` and `Err`.
 *
 * Each is generic in `this` rather than in `T` and `E`. Every member of a union such as
 * `Ok<A> | Err<B> | Err<C>` then has the very same signature, so the method can be called on what
 * an unannotated function returns, and it sees the whole union.
 */
export interface ResultMethods {
  /** Fields attached by `withMetadata`, here or earlier in the chain. */
  readonly metadata: Readonly<Record<string, unknown>>;
  /** Notes attached by `withNote`, oldest first. A copy, since immer's drafts refuse a readonly list. */
  readonly notes: string[];

  // No `this` type here, not even in `this is`: the compiler would copy the methods for each result type.
  /** Whether this is a success whose value passes a test. */
  isOkAnd<R extends AnyResult>(this: R, test: (value: ValueOf<R>) => boolean): boolean;
  /** Whether this is a failure whose error passes a test. */
  isErrAnd<R extends AnyResult>(this: R, test: (error: ErrorOf<R>) => boolean): boolean;

  /** Transforms the value. */
  map<R extends AnyResult, U>(this: R, transform: (value: ValueOf<R>) => U): Result<U, ErrorOf<R>>;
  /** Transforms the value with a function that may throw. `toError` replaces the `ExceptionError`. */
  tryMap<
    R extends AnyResult,
    U,
    F = ExceptionError,
    Made = F,
    Given extends true | undefined = undefined,
  >(
    this: R,
    transform: (value: ValueOf<R>) => U,
    toError?: Detected<(thrown: unknown) => Made, Given>,
  ): Result<U, ErrorOf<R> | IfGiven<Given, Made, F>>;
  /** Transforms the error. */
  mapErr<R extends AnyResult, F>(
    this: R,
    transform: (error: ErrorOf<R>) => F,
  ): Result<ValueOf<R>, F>;
  /** Turns a result of a result into one result. */
  flatten<R extends Result<AnyResult, unknown>>(
    this: R,
  ): Result<ValueOf<ValueOf<R>>, ErrorOf<R> | ErrorOf<ValueOf<R>>>;
  /** Turns a result of an option into an option of a result. */
  transpose<R extends Result<AnyOption, unknown>>(
    this: R,
  ): Option<Result<SomeOf<ValueOf<R>>, ErrorOf<R>>>;

  /** Chains a step that returns a result. The step is skipped after a failure. */
  andThen<R extends AnyResult, N extends Fix<ForStep, ResultLike>, Hint = unknown>(
    this: R,
    next: (value: ValueOf<R>) => Step<N, Hint>,
  ): Result<Hinted<ValueOf<N>, Hint>, ErrorOf<R> | ErrorOf<N>>;
  /** Runs a step that may fail, and keeps the current value when it succeeds. */
  andThrough<R extends AnyResult, N extends Fix<ForCheck, AnyResult>>(
    this: R,
    step: (value: ValueOf<R>) => N,
  ): Result<ValueOf<R>, ErrorOf<R> | ErrorOf<N>>;
  /** The other result if this one is a success, otherwise this failure. */
  and<R extends AnyResult, N extends ResultLike, Hint = unknown>(
    this: R,
    other: Step<N, Hint>,
  ): Result<Hinted<ValueOf<N>, Hint>, ErrorOf<R> | ErrorOf<N>>;
  /** Fails with `error` unless the value passes a type guard, which narrows it. */
  ensure<R extends AnyResult, U extends ValueOf<R>, const F extends AnyError>(
    this: R,
    guard: (value: ValueOf<R>) => value is U,
    error: ErrorSource<F, [value: ValueOf<R>]>,
  ): Result<U, ErrorOf<R> | F>;
  /** Fails with `error` unless the value passes a test. */
  ensure<R extends AnyResult, const F extends AnyError>(
    this: R,
    test: (value: ValueOf<R>) => boolean,
    error: ErrorSource<F, [value: ValueOf<R>]>,
  ): Result<ValueOf<R>, ErrorOf<R> | F>;
  /** Runs every check on the value, and gathers the failures in a `CombinedError`. */
  ensureAll<R extends AnyResult, Checks extends readonly ((value: ValueOf<R>) => AnyResult)[]>(
    this: R,
    checks: Checks,
  ): Result<ValueOf<R>, ErrorOf<R> | Gathered<ErrorOf<ReturnType<Checks[number]>>>>;

  /** Handles any failure with a step that may itself fail. */
  orElse<R extends AnyResult, N extends Fix<ForHandler, ResultLike>, Hint = unknown>(
    this: R,
    handler: (error: ErrorOf<R>) => Step<N, Hint>,
  ): Result<Hinted<ValueOf<R> | ValueOf<N>, Hint>, ErrorOf<N>>;
  /** This result if it is a success, otherwise the other. */
  or<R extends AnyResult, N extends ResultLike, Hint = unknown>(
    this: R,
    other: Step<N, Hint>,
  ): Result<Hinted<ValueOf<R> | ValueOf<N>, Hint>, ErrorOf<N>>;
  /** Handles the failures that have these codes. Codes given as literals are removed from the type. */
  recover<
    R extends AnyResult,
    const Codes extends CodeOf<ErrorOf<R>> | readonly CodeOf<ErrorOf<R>>[],
    N extends Fix<ForHandler, ResultLike>,
    Hint = unknown,
  >(
    this: R,
    codes: Codes,
    handler: (error: WithCode<ErrorOf<R>, PossibleCodes<Codes>>) => Step<N, Hint>,
  ): Result<
    Hinted<ValueOf<R> | ValueOf<N>, Hint>,
    WithoutCode<ErrorOf<R>, CertainCodes<Codes>> | ErrorOf<N>
  >;

  /** Runs a side effect on the value. The result is unchanged. */
  tap<R extends AnyResult>(
    this: R,
    observer: (value: ValueOf<R>) => void,
  ): Result<ValueOf<R>, ErrorOf<R>>;
  /** Runs a side effect on the error. The result is unchanged. */
  tapErr<R extends AnyResult>(
    this: R,
    observer: (error: ErrorOf<R>) => void,
  ): Result<ValueOf<R>, ErrorOf<R>>;
  /** Runs a side effect on the result, success or failure. The result is unchanged. */
  finally<R extends AnyResult>(
    this: R,
    observer: (result: Result<ValueOf<R>, ErrorOf<R>>) => void,
  ): Result<ValueOf<R>, ErrorOf<R>>;

  /** A copy with these fields added to its `metadata`. Later steps of the chain keep them. */
  withMetadata<R extends AnyResult>(
    this: R,
    metadata: Readonly<Record<string, unknown>>,
  ): Result<ValueOf<R>, ErrorOf<R>>;
  /** A copy of a success with a note added to its `notes`. A failure is left as it is. */
  withNote<R extends AnyResult>(this: R, note: string): Result<ValueOf<R>, ErrorOf<R>>;

  /** Calls the `ok` or the `err` handler, and returns its return value. */
  match<R extends AnyResult, A, B>(
    this: R,
    handlers: { ok: (value: ValueOf<R>) => A; err: (error: ErrorOf<R>) => B },
  ): A | B;
  /** The value. On a failure it throws an `UnwrapError` whose cause is the error. */
  unwrap<R extends AnyResult>(this: R, message?: string): ValueOf<R>;
  /**
   * The value. On a failure it throws the error itself, for code that learns of failures only from
   * a throw, such as a job queue. A `DomainError` is given a stack.
   */
  unwrapOrThrow<R extends AnyResult>(this: R): ValueOf<R>;
  /** The error. On a success it throws an `UnwrapError`. */
  unwrapErr<R extends AnyResult>(this: R, message?: string): ErrorOf<R>;
  /** The value, or the fallback. */
  unwrapOr<R extends AnyResult>(this: R, fallback: ValueOf<R>): ValueOf<R>;
  /** The value, or a fallback of another type. */
  unwrapOr<R extends AnyResult, U>(this: R, fallback: U): ValueOf<R> | U;
  /** The value, or what `fallback` returns for the error. */
  unwrapOrElse<R extends AnyResult, U>(this: R, fallback: (error: ErrorOf<R>) => U): ValueOf<R> | U;
  /** The value as `some`, or `none` for any failure. */
  toOption<R extends AnyResult>(this: R): Option<ValueOf<R>>;
  /** `[value, undefined]` or `[undefined, error]`. `Result.fromTuple` is the inverse. */
  toTuple<R extends AnyResult>(this: R): ResultTuple<ValueOf<R>, ErrorOf<R>>;
  /** `[value]` or `[]`, for `flatMap`. */
  toArray<R extends AnyResult>(this: R): ValueOf<R>[];
  /** Converts to an `AsyncResult`, whose callbacks may be async. */
  toAsync<R extends AwaitableResult>(this: R): AsyncResult<ValueOf<R>, ErrorOf<R>>;
  /** The stored form, which `Result.fromJSON` reads. It has no stack, cause or context. */
  toJSON(): unknown;
  /** `Ok(value)` or `Err(error)`. */
  toString(): string;
}

/** A result as a Go-style pair, which narrows like the result. */
export type ResultTuple<T, E> = [value: T, error: undefined] | [value: undefined, error: E];

/** `CombinedError<E>`, or `never` for steps that cannot fail and so have nothing to gather. */
export type Gathered<E> = [E] extends [never] ? never : CombinedError<E>;
