import type { CancelledError } from "../errors/built-in.js";
import type { Fix, ForAsyncHandler } from "../outcomes/advice.js";
import type { AsyncResult } from "../outcomes/async-result.js";
import { fromPromise } from "../outcomes/async-runtime.js";
import type { AsyncStep, AwaitableResultLike, HintedEach } from "../outcomes/hints.js";
import type { Gathered } from "../outcomes/result-methods.js";
import type { ErrorOf, ValueOf } from "../outcomes/result.js";
import type { Filled, KeyOf, MemberOf } from "./collection.js";
import { Traversal, type Step } from "./traversal.js";

/** The options of `AsyncResult.traverse` and `AsyncResult.traverseAll`. */
export interface TraverseOptions {
  /** How many steps may run at once: a whole number from 1, or `Infinity`. Default: 1. */
  readonly concurrency?: number | undefined;
  /** Ends the traversal with a `CancelledError`. */
  readonly signal?: AbortSignal | undefined;
}

/** The context that each step of an async traversal receives with its item. */
export interface TraverseContext<Key = number> {
  /** The item's index, or its key in a record. */
  readonly key: Key;
  /**
   * Aborts when the traversal ends early, so that the step can stop its work. It is made when first
   * read, and spreading the context does not copy it.
   */
  readonly signal: AbortSignal;
}

type Cancellation<Options> = "signal" extends keyof Options ? CancelledError : never;

/**
 * Runs a step on each item of an iterable, an async iterable or a record, and keeps their order.
 * Items are read only as `concurrency` allows. The first failure ends the traversal at once:
 * nothing more is started, and the steps still running are aborted.
 *
 * @example
 * const users = await AsyncResult.traverse(ids, (id, { signal }) => loadUser(id, signal), {
 *   concurrency: 4,
 * });
 */
export function traverse<
  C extends object | [],
  R extends Fix<ForAsyncHandler, AwaitableResultLike>,
  Options extends TraverseOptions = object,
  Hint = unknown,
>(
  items: C,
  step: (item: MemberOf<C>, context: TraverseContext<KeyOf<C>>) => AsyncStep<R, Hint>,
  options?: Options & TraverseOptions,
): AsyncResult<HintedEach<Filled<C, ValueOf<R>>, Hint>, ErrorOf<R> | Cancellation<Options>> {
  return fromPromise(new Traversal(step as Step, true).run(items, options)) as never;
}

/** Like `traverse`, but continues after a failure and collects all errors in a `CombinedError`. */
export function traverseAll<
  C extends object | [],
  R extends Fix<ForAsyncHandler, AwaitableResultLike>,
  Options extends TraverseOptions = object,
  Hint = unknown,
>(
  items: C,
  step: (item: MemberOf<C>, context: TraverseContext<KeyOf<C>>) => AsyncStep<R, Hint>,
  options?: Options & TraverseOptions,
): AsyncResult<
  HintedEach<Filled<C, ValueOf<R>>, Hint>,
  Gathered<ErrorOf<R>> | Cancellation<Options>
> {
  return fromPromise(new Traversal(step as Step, false).run(items, options)) as never;
}
