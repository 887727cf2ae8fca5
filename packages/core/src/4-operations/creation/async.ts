import { toExceptionError, type ExceptionError } from "../../2-errors/exception-error.js";
import type { AsyncResult } from "../../3-outcomes/async-result.js";
import { capture, fromPromise, unwrapped } from "../../3-outcomes/async-runtime.js";
import type { AnyResult, AwaitableResult, ErrorOf, ValueOf } from "../../3-outcomes/result.js";
import type { LaterSteps } from "./compose.js";

/** Starts a chain from a result or a promise of one. A rejection stays a rejection. */
export function from<R extends AwaitableResult>(result: R): AsyncResult<ValueOf<R>, ErrorOf<R>> {
  return fromPromise(Promise.resolve<AnyResult>(unwrapped(result))) as never;
}

/**
 * Calls a function that may throw or reject. `toError` replaces the `ExceptionError`.
 *
 * @example
 * const text = await AsyncResult.try(() => readFile("settings.json", "utf8"));
 */
export function attempt<T, E = ExceptionError>(
  operation: () => T | PromiseLike<T>,
  toError?: (thrown: unknown) => E | PromiseLike<E>,
): AsyncResult<T, E> {
  if (typeof operation !== "function") {
    throw new TypeError("AsyncResult.try takes a function: pass () => promise, not the promise");
  }
  return fromPromise(capture(operation, toError ?? toExceptionError)) as never;
}

/** Joins up to eight steps, sync or async, into one function, each fed the value of the one before. */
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
