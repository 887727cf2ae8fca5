import type { AwaitableResult, Result } from "@turnout/core";
import { isThenable } from "@turnout/core/integration";

/** Goes on with a value: at once when it is there, so that a request makes no promise it does not need. */
export function after<T, R>(
  pending: T | PromiseLike<T>,
  next: (value: T) => R | PromiseLike<R>,
): R | PromiseLike<R> {
  return isThenable(pending) ? Promise.resolve(pending).then(next) : next(pending);
}

/** `after` for a result. A failure is passed on. */
export function afterOk<T, U, E = never, F = never>(
  pending: AwaitableResult<T, E>,
  next: (value: T) => AwaitableResult<U, F>,
): AwaitableResult<U, E | F> {
  if (!isSettled(pending)) return Promise.resolve(pending).then((result) => afterOk(result, next));
  return pending.ok ? next(pending.value) : pending;
}

/** By a member that a result has, since looking for a `then` that is not there is slower. */
export function isSettled<T, E>(pending: AwaitableResult<T, E>): pending is Result<T, E> {
  return typeof (pending as Partial<Result<T, E>>).ok === "boolean";
}
