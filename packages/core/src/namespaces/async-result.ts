import type { DomainError } from "../2-errors/domain-error.js";
import type { AsyncResultMethods } from "../3-outcomes/async-methods.js";
import type { Err, Result } from "../3-outcomes/result.js";
import { traverse, traverseAll } from "../4-operations/collections/async-traverse.js";
import { all, any, collect, partition } from "../4-operations/collections/async.js";
import { attempt, compose, from, wrap } from "../4-operations/creation/async.js";
import { fn, gen } from "../4-operations/generators/async.js";

/**
 * A result that is on its way. Await it to get the `Result`, or go on with the same chain, whose
 * callbacks may be sync or async. A callback that throws makes it reject.
 */
export interface AsyncResult<out T, out E = DomainError> extends AsyncResultMethods {
  /** Makes it awaitable. */
  then<A = Result<T, E>, B = never>(
    onSettled?: ((result: Result<T, E>) => A | PromiseLike<A>) | null,
    onThrown?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;
  /** Lets `yield*` unwrap the value, or leave early, inside `AsyncResult.fn` and `gen`. */
  [Symbol.asyncIterator](): AsyncIterator<Err<E>, T>;
}

/** Ways to make and combine async results. */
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
