import type { DomainError } from "../errors/domain-error.js";
import type { AsyncResultMethods } from "../outcomes/async-methods.js";
import type { Err, Result } from "../outcomes/result.js";
import { traverse, traverseAll } from "../collections/async-traverse.js";
import { all, any, collect, partition } from "../collections/async.js";
import { attempt, compose, from, wrap } from "../creation/async.js";
import { fn, gen } from "../generators/async.js";

/**
 * An asynchronous `Result`. Await it to get the `Result`, or keep chaining with sync or async
 * callbacks. If a callback throws, the `AsyncResult` rejects.
 */
export interface AsyncResult<out T, out E = DomainError> extends AsyncResultMethods {
  /** Makes it awaitable. */
  then<A = Result<T, E>, B = never>(
    onSettled?: ((result: Result<T, E>) => A | PromiseLike<A>) | null,
    onThrown?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;
  /** Lets `yield*` unwrap the value, or return early, inside `AsyncResult.fn` and `gen`. */
  [Symbol.asyncIterator](): AsyncIterator<Err<E>, T>;
}

/** Functions that create and combine `AsyncResult`s. */
export const AsyncResult = {
  from,
  try: attempt,
  wrap,
  all,
  collect,
  any,
  partition,
  traverse,
  traverseAll,
  compose,
  fn,
  gen,
} as const;
