import type { Detected, IfGiven } from "../base/optional-argument.js";
import { isThenable } from "../base/shapes.js";
import { toExceptionError, type ExceptionError } from "../errors/exception-error.js";
import type { AsyncResult } from "../outcomes/async-result.js";
import { capture, fromPromise, unwrapped } from "../outcomes/async-runtime.js";
import type { AnyError, Unreachable } from "../outcomes/error-source.js";
import type { AsyncStep, AwaitableResultLike, Hinted } from "../outcomes/hints.js";
import { err, ok, type OkArguments } from "../outcomes/result-runtime.js";
import type { AnyResult, AwaitableResult, ErrorOf, ValueOf } from "../outcomes/result.js";
import type { LaterSteps } from "./compose.js";
import { expectFunction, type ToError } from "./sync.js";

/** A successful `AsyncResult`. A promise passed to it becomes the value, and is not awaited. */
export function okAsync<T = void, Args extends unknown[] = [T]>(
  ...args: OkArguments<T, Args>
): Args extends [] ? AsyncResult<void, never> : AsyncResult<T, never>;
export function okAsync(value?: unknown): unknown {
  return fromPromise(Promise.resolve(ok(value)));
}

/** A failed `AsyncResult`. */
export function errAsync<const E extends AnyError, Seen = unknown>(
  error: E | Unreachable<Seen>,
): AsyncResult<never, E> {
  return fromPromise(Promise.resolve(err<E>(error)));
}

/** Makes an `AsyncResult` from a result or a promise of one. A rejection is not caught. */
export function from<R extends AwaitableResultLike, Hint = unknown>(
  result: AsyncStep<R, Hint>,
): AsyncResult<Hinted<ValueOf<R>, Hint>, ErrorOf<R>> {
  return fromPromise(Promise.resolve(unwrapped(result as AwaitableResult))) as never;
}

type Functions = { functions: true };
type Promises = { promises: true };

/**
 * A function or a promise. A wrapper that is typed by `typeof AsyncResult.try` or its `Parameters`
 * sees only the constraint of `Takes`, so it can still call its operation. The inner conditional
 * lowers the promise's rank in inference, since a function that is also a thenable is called.
 */
type Operation<T, Takes> = Takes extends Promises
  ? (() => T | PromiseLike<T>) | PromiseLike<Takes extends Promises ? T : never>
  : () => T | PromiseLike<T>;

/**
 * Awaits a promise, or calls a function, and turns a rejection or a throw into an `ExceptionError`.
 * `toError` makes another error instead. What `toError` throws is not caught, so it can rethrow an
 * exception such as a redirect.
 *
 * @example
 * const text = await AsyncResult.try(readFile("settings.json", "utf8"));
 */
export function attempt<
  T,
  E = ExceptionError,
  Made = E,
  Given extends true | undefined = undefined,
  Takes extends Functions = Functions & Promises,
>(
  operation: Operation<T, Takes>,
  toError?: Detected<(thrown: unknown) => Made | PromiseLike<Made>, Given>,
): AsyncResult<T, IfGiven<Given, Made, E>>;
export function attempt(
  operation: PromiseLike<unknown> | (() => unknown),
  toError?: ToError,
): unknown {
  if (typeof operation !== "function" && !isThenable(operation)) {
    throw new TypeError("AsyncResult.try takes a promise or a function");
  }
  const run = typeof operation === "function" ? operation : () => operation;
  return fromPromise(capture(run, toError ?? toExceptionError));
}

/**
 * Wraps a function that may throw or reject to return an `AsyncResult`. `toError` is as in `try`.
 *
 * @example
 * const readText = AsyncResult.wrap((path: string) => readFile(path, "utf8"));
 */
export function wrap<
  Args extends unknown[],
  T,
  E = ExceptionError,
  Made = E,
  Given extends true | undefined = undefined,
>(
  operation: (...args: Args) => T | PromiseLike<T>,
  toError?: Detected<(thrown: unknown) => Made | PromiseLike<Made>, Given>,
): (...args: Args) => AsyncResult<T, IfGiven<Given, Made, E>>;
export function wrap(operation: (...args: unknown[]) => unknown, toError?: ToError): unknown {
  expectFunction(operation, "AsyncResult.wrap");
  return function (this: unknown, ...args: unknown[]) {
    return attempt(() => operation.apply(this, args), toError);
  };
}

/** Composes up to eight steps, sync or async, into one function. Each gets the previous value. */
export function compose<
  Args extends unknown[],
  A extends AwaitableResult,
  B extends AwaitableResult = A,
  C extends AwaitableResult = B,
  D extends AwaitableResult = C,
  E extends AwaitableResult = D,
  F extends AwaitableResult = E,
  G extends AwaitableResult = F,
  H extends AwaitableResult = G,
>(
  first: (...args: Args) => A,
  ...rest: LaterSteps<A, B, C, D, E, F, G, H>
): (...args: Args) => AsyncResult<ValueOf<H>, ErrorOf<A | B | C | D | E | F | G | H>> {
  const steps = rest as ((value: unknown) => AwaitableResult)[];
  return (...args) => {
    const start = fromPromise(new Promise<AnyResult>((resolve) => resolve(first(...args))));
    return steps.reduce((chain, step) => chain.andThen(step), start) as never;
  };
}
