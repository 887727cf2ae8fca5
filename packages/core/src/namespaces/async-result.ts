import type { DomainError } from "../2-errors/domain-error.js";
import type { AsyncResultMethods } from "../3-outcomes/async-methods.js";
import type { Err, Result } from "../3-outcomes/result.js";
import * as members from "./async-result-members.js";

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
  from: members.from,
  try: members.try,
  wrap: members.wrap,
  all: members.all,
  collect: members.collect,
  any: members.any,
  partition: members.partition,
  traverse: members.traverse,
  traverseAll: members.traverseAll,
  compose: members.compose,
  fn: members.fn,
  gen: members.gen,
} as const;
