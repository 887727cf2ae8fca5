import { isThenable } from "../base/shapes.js";
import type { AsyncResult } from "../outcomes/async-result.js";
import { fromPromise } from "../outcomes/async-runtime.js";
import { expectResult } from "../outcomes/expect-result.js";
import type { AnyResult, AwaitableResult, ErrorOf, Result, ValueOf } from "../outcomes/result.js";

/** Returns a success and throws on a failure. Given an awaitable, it returns a promise. */
export type RollbackGuard = <R extends AwaitableResult>(
  result: R,
) => R extends PromiseLike<infer Settled> ? Promise<Settled> : R;

/** What a guard throws through the library. It is an `Error` because libraries expect one. */
class Rollback extends Error {
  override readonly name = "Rollback";
}

/**
 * Runs work inside a library that rolls back only on a throw, such as a database transaction.
 * `guard` throws on a failure, which `rollbackOnErr` returns as the original `Err`. Any other
 * exception is rethrown.
 *
 * Return what `guard` returns: the error type is inferred from it.
 *
 * @example
 * const placed = await rollbackOnErr((guard) => db.transaction((tx) => guard(placeOrder(tx))));
 */
export function rollbackOnErr<R extends AnyResult>(
  run: (guard: RollbackGuard) => R,
): Result<ValueOf<R>, ErrorOf<R>>;
/** With a library that is asynchronous, the outcome is an `AsyncResult`. */
export function rollbackOnErr<R extends PromiseLike<AnyResult>>(
  run: (guard: RollbackGuard) => R,
): AsyncResult<ValueOf<R>, ErrorOf<R>>;
export function rollbackOnErr(run: (guard: RollbackGuard) => unknown): unknown {
  // By throw, since a library may try its callback again, and an enclosing call has throws of its own.
  const failures = new Map<unknown, AnyResult>();

  function guard(outcome: unknown): unknown {
    if (isThenable(outcome)) return Promise.resolve(outcome).then(guard);
    const result = expectResult(outcome, "What guard is given");
    if (result.ok) return result;
    const rollback = new Rollback("Rolling back: the work returned an Err", {
      cause: result.error,
    });
    failures.set(rollback, result);
    throw rollback;
  }

  function onThrown(thrown: unknown): AnyResult {
    const failure = failures.get(thrown);
    if (failure === undefined) throw thrown;
    return failure;
  }

  function onReturned(returned: unknown): AnyResult {
    // Some libraries undo the work, keep the throw to themselves, and return nothing.
    const outcome = returned ?? [...failures.values()].at(-1);
    return expectResult(outcome, "What rollbackOnErr's callback returns");
  }

  try {
    const returned = run(guard as RollbackGuard);
    return isThenable(returned)
      ? fromPromise(Promise.resolve(returned).then(onReturned, onThrown))
      : onReturned(returned);
  } catch (thrown) {
    return onThrown(thrown);
  }
}
