import type { Detected, IfGiven } from "../base/optional-argument.js";
import type { ExceptionError } from "../errors/exception-error.js";
import type { CodeOf, WithCode, WithoutCode } from "../errors/match-error.js";
import type { Fix, ForAsyncCheck, ForAsyncHandler, ForAsyncStep } from "./advice.js";
import type { AsyncResult } from "./async-result.js";
import type { AnyError, ErrorSource } from "./error-source.js";
import type { CertainCodes, PossibleCodes } from "./handled-codes.js";
import type { AsyncStep, AwaitableResultLike, Hinted } from "./hints.js";
import type { Option } from "./option.js";
import type { Gathered, ResultTuple } from "./result-methods.js";
import type { AnyResult, AwaitableResult, ErrorOf, Result, ValueOf } from "./result.js";

// The first member spares the compiler from comparing the two `then` methods at every call.
type Pending = AsyncResult<unknown, unknown> | PromiseLike<AnyResult>;
type Awaitable<T> = T | PromiseLike<T>;

/** The methods of `AsyncResult`. They are generic in `this` for the reason that `ResultMethods` are. */
export interface AsyncResultMethods {
  /** Transforms the value. */
  map<R extends Pending, U>(
    this: R,
    transform: (value: ValueOf<R>) => Awaitable<U>,
  ): AsyncResult<U, ErrorOf<R>>;
  /** Transforms the value with a function that may throw or reject. `toError` replaces the `ExceptionError`. */
  tryMap<
    R extends Pending,
    U,
    F = ExceptionError,
    Made = F,
    Given extends true | undefined = undefined,
  >(
    this: R,
    transform: (value: ValueOf<R>) => Awaitable<U>,
    toError?: Detected<(thrown: unknown) => Awaitable<Made>, Given>,
  ): AsyncResult<U, ErrorOf<R> | IfGiven<Given, Made, F>>;
  /** Transforms the error. */
  mapErr<R extends Pending, F>(
    this: R,
    transform: (error: ErrorOf<R>) => Awaitable<F>,
  ): AsyncResult<ValueOf<R>, F>;
  /** Turns a result of a result into one result. */
  flatten<R extends PromiseLike<Result<AwaitableResult, unknown>>>(
    this: R,
  ): AsyncResult<ValueOf<ValueOf<R>>, ErrorOf<R> | ErrorOf<ValueOf<R>>>;

  /** Chains a step that returns a result. The step is skipped after a failure. */
  andThen<R extends Pending, N extends Fix<ForAsyncStep, AwaitableResultLike>, Hint = unknown>(
    this: R,
    next: (value: ValueOf<R>) => AsyncStep<N, Hint>,
  ): AsyncResult<Hinted<ValueOf<N>, Hint>, ErrorOf<R> | ErrorOf<N>>;
  /** Runs a step that may fail, and keeps the current value when it succeeds. */
  andThrough<R extends Pending, N extends Fix<ForAsyncCheck, AwaitableResult>>(
    this: R,
    step: (value: ValueOf<R>) => N,
  ): AsyncResult<ValueOf<R>, ErrorOf<R> | ErrorOf<N>>;
  /** The other result if this one is a success, otherwise this failure. */
  and<R extends Pending, N extends AwaitableResultLike, Hint = unknown>(
    this: R,
    other: AsyncStep<N, Hint>,
  ): AsyncResult<Hinted<ValueOf<N>, Hint>, ErrorOf<R> | ErrorOf<N>>;
  /** Fails with `error` unless the value passes a type guard, which narrows it. */
  ensure<R extends Pending, U extends ValueOf<R>, const F extends AnyError>(
    this: R,
    guard: (value: ValueOf<R>) => value is U,
    error: ErrorSource<F, [value: ValueOf<R>], Awaitable<F>>,
  ): AsyncResult<U, ErrorOf<R> | F>;
  /** Fails with `error` unless the value passes a test. */
  ensure<R extends Pending, const F extends AnyError>(
    this: R,
    test: (value: ValueOf<R>) => Awaitable<boolean>,
    error: ErrorSource<F, [value: ValueOf<R>], Awaitable<F>>,
  ): AsyncResult<ValueOf<R>, ErrorOf<R> | F>;
  /** Runs every check on the value at once, and gathers the failures in a `CombinedError`. */
  ensureAll<R extends Pending, Checks extends readonly ((value: ValueOf<R>) => AwaitableResult)[]>(
    this: R,
    checks: Checks,
  ): AsyncResult<ValueOf<R>, ErrorOf<R> | Gathered<ErrorOf<ReturnType<Checks[number]>>>>;

  /** Handles any failure with a step that may itself fail. */
  orElse<R extends Pending, N extends Fix<ForAsyncHandler, AwaitableResultLike>, Hint = unknown>(
    this: R,
    handler: (error: ErrorOf<R>) => AsyncStep<N, Hint>,
  ): AsyncResult<Hinted<ValueOf<R> | ValueOf<N>, Hint>, ErrorOf<N>>;
  /** This result if it is a success, otherwise the other. */
  or<R extends Pending, N extends AwaitableResultLike, Hint = unknown>(
    this: R,
    other: AsyncStep<N, Hint>,
  ): AsyncResult<Hinted<ValueOf<R> | ValueOf<N>, Hint>, ErrorOf<N>>;
  /** Handles the failures that have these codes. Codes given as literals are removed from the type. */
  recover<
    R extends Pending,
    const Codes extends CodeOf<ErrorOf<R>> | readonly CodeOf<ErrorOf<R>>[],
    N extends Fix<ForAsyncHandler, AwaitableResultLike>,
    Hint = unknown,
  >(
    this: R,
    codes: Codes,
    handler: (error: WithCode<ErrorOf<R>, PossibleCodes<Codes>>) => AsyncStep<N, Hint>,
  ): AsyncResult<
    Hinted<ValueOf<R> | ValueOf<N>, Hint>,
    WithoutCode<ErrorOf<R>, CertainCodes<Codes>> | ErrorOf<N>
  >;

  /** Runs and awaits a side effect on the value. The result is unchanged. */
  tap<R extends Pending>(
    this: R,
    observer: (value: ValueOf<R>) => unknown,
  ): AsyncResult<ValueOf<R>, ErrorOf<R>>;
  /** Runs and awaits a side effect on the error. The result is unchanged. */
  tapErr<R extends Pending>(
    this: R,
    observer: (error: ErrorOf<R>) => unknown,
  ): AsyncResult<ValueOf<R>, ErrorOf<R>>;
  /** Runs a callback on any outcome. After a throw it gets `undefined`, and the chain rejects. */
  finally<R extends Pending>(
    this: R,
    observer: (result: Result<ValueOf<R>, ErrorOf<R>> | undefined) => unknown,
  ): AsyncResult<ValueOf<R>, ErrorOf<R>>;

  /** Adds these fields to the result's `metadata`. Later steps of the chain keep them. */
  withMetadata<R extends Pending>(
    this: R,
    metadata: Readonly<Record<string, unknown>>,
  ): AsyncResult<ValueOf<R>, ErrorOf<R>>;
  /** Adds a note to the `notes` of a success. A failure is left as it is. */
  withNote<R extends Pending>(this: R, note: string): AsyncResult<ValueOf<R>, ErrorOf<R>>;

  /** Calls the handler that matches the outcome, and resolves to its return value. */
  match<R extends Pending, A, B>(
    this: R,
    handlers: { ok: (value: ValueOf<R>) => Awaitable<A>; err: (error: ErrorOf<R>) => Awaitable<B> },
  ): Promise<A | B>;
  /** The value. On a failure it rejects with an `UnwrapError` whose cause is the error. */
  unwrap<R extends Pending>(this: R, message?: string): Promise<ValueOf<R>>;
  /**
   * The value. On a failure it rejects with the error itself, for code that learns of failures only
   * from a rejection, such as TanStack Query. A `DomainError` is given a stack.
   */
  unwrapOrThrow<R extends Pending>(this: R): Promise<ValueOf<R>>;
  /** The error. On a success it rejects with an `UnwrapError`. */
  unwrapErr<R extends Pending>(this: R, message?: string): Promise<ErrorOf<R>>;
  /** The value, or the fallback. */
  unwrapOr<R extends Pending>(this: R, fallback: ValueOf<R>): Promise<ValueOf<R>>;
  /** The value, or a fallback of another type. */
  unwrapOr<R extends Pending, U>(this: R, fallback: U): Promise<ValueOf<R> | U>;
  /** The value, or what `fallback` returns for the error. */
  unwrapOrElse<R extends Pending, U>(
    this: R,
    fallback: (error: ErrorOf<R>) => Awaitable<U>,
  ): Promise<ValueOf<R> | U>;
  /** The value as `some`, or `none` for any failure. */
  toOption<R extends Pending>(this: R): Promise<Option<ValueOf<R>>>;
  /** `[value, undefined]` or `[undefined, error]`. */
  toTuple<R extends Pending>(this: R): Promise<ResultTuple<ValueOf<R>, ErrorOf<R>>>;
  /** `[value]` or `[]`. */
  toArray<R extends Pending>(this: R): Promise<ValueOf<R>[]>;
  /** Returns itself, so that `toAsync()` works on a union of `Result` and `AsyncResult`. */
  toAsync<R extends AwaitableResult>(this: R): AsyncResult<ValueOf<R>, ErrorOf<R>>;
}
