import type { Detected, IfGiven } from "../base/optional-argument.js";
import { toExceptionError, type ExceptionError } from "../errors/exception-error.js";
import { errorFrom, type AnyError, type ErrorSource } from "../outcomes/error-source.js";
import { err, ok } from "../outcomes/result-runtime.js";
import type { AnyResult, Result } from "../outcomes/result.js";

export type ToError = (thrown: unknown) => unknown;

/**
 * Calls a synchronous function that may throw. A throw becomes an `ExceptionError`, or the error that
 * `toError` returns. What `toError` throws is not caught, so it can rethrow a redirect, for example.
 *
 * @example
 * const url = Result.try(() => new URL(text));
 */
export function attempt<
  T,
  E = ExceptionError,
  Made = E,
  Given extends true | undefined = undefined,
>(
  operation: () => T,
  toError?: Detected<(thrown: unknown) => Made, Given>,
): Result<T, IfGiven<Given, Made, E>>;
export function attempt(operation: () => unknown, toError: ToError = toExceptionError): AnyResult {
  try {
    return ok(operation());
  } catch (thrown) {
    return err(toError(thrown));
  }
}

/**
 * Wraps a synchronous function that may throw to return a `Result`. `toError` is as in `try`.
 *
 * @example
 * const decode = Result.wrap(decodeURIComponent);
 */
export function wrap<
  Args extends unknown[],
  T,
  E = ExceptionError,
  Made = E,
  Given extends true | undefined = undefined,
>(
  operation: (...args: Args) => T,
  toError?: Detected<(thrown: unknown) => Made, Given>,
): (...args: Args) => Result<T, IfGiven<Given, Made, E>>;
export function wrap(operation: (...args: unknown[]) => unknown, toError?: ToError): unknown {
  expectFunction(operation, "Result.wrap");
  return function (this: unknown, ...args: unknown[]) {
    return attempt(() => operation.apply(this, args), toError);
  };
}

/** Otherwise calling it would throw, and the mistake would pass for an expected failure. */
export function expectFunction(operation: unknown, taker: string): void {
  if (typeof operation === "function") return;
  throw new TypeError(`${taker} takes a function: pass the function, not what it returns`);
}

/** The value, or `error` when it is `null` or `undefined`. */
export function fromNullable<T, const E extends AnyError>(
  value: T,
  error: ErrorSource<E>,
): Result<NonNullable<T>, E> {
  return value == null ? err(errorFrom(error)) : ok(value);
}

/** A success without a value when the condition holds, otherwise `error`. */
export function okIf<const E extends AnyError>(
  condition: boolean,
  error: ErrorSource<E>,
): Result<void, E> {
  return condition ? ok() : err(errorFrom(error));
}

type Absent = null | undefined;
type Pair = readonly [value: unknown, error?: unknown];
type PairValue<P extends Pair> = P extends unknown
  ? [Extract<P[1], Absent>] extends [never]
    ? never
    : P[0]
  : never;

/** Reads a Go-style `[value, error]` pair: a failure unless the error is `null` or `undefined`. */
export function fromTuple<P extends Pair>(pair: P): Result<PairValue<P>, NonNullable<P[1]>> {
  return pair[1] == null ? ok(pair[0] as PairValue<P>) : err(pair[1]);
}
