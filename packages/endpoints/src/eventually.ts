import type { AwaitableResult, Result } from "@turnout/core";
import { isThenable } from "@turnout/core/integration";

/** Goes on with a value: at once when it is there, so that a request makes no promise it does not need. */
export function after<T, R>(
  pending: T | PromiseLike<T>,
  next: (value: T) => R | PromiseLike<R>,
): R | PromiseLike<R> {
  return isThenable(pending)
    ? Promise.resolve(pending as PromiseLike<T>).then(next)
    : next(pending);
}

/** `after` for a result. A failure is passed on. */
export function afterOk<T, U, E = never, F = never>(
  pending: AwaitableResult<T, E>,
  next: (value: T) => AwaitableResult<U, F>,
): AwaitableResult<U, E | F> {
  if (isThenable(pending)) return Promise.resolve(pending).then((result) => afterOk(result, next));
  const result = pending as Result<T, E>;
  return result.ok ? next(result.value) : result;
}
