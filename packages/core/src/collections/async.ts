import type { AsyncResult } from "../outcomes/async-result.js";
import { fromPromise, unwrapped } from "../outcomes/async-runtime.js";
import type { Gathered } from "../outcomes/result-methods.js";
import type { AnyResult, AwaitableResult, ErrorOf, ValueOf } from "../outcomes/result.js";
import {
  open,
  reshape,
  type Collection,
  type MemberOf,
  type Partition,
  type ValuesOf,
} from "./collection.js";
import * as sync from "./sync.js";

/** Like `Promise.all`: every value, in the input's shape, or the first failure once it arrives. */
export function all<const C extends Collection<C, AwaitableResult>>(
  results: C,
): AsyncResult<ValuesOf<C>, ErrorOf<MemberOf<C>>> {
  return fromPromise(settle(results, sync.all, (result) => !result.ok)) as never;
}

/** Awaits all results: every value, in the input's shape, or every error in a `CombinedError`. */
export function collect<const C extends Collection<C, AwaitableResult>>(
  results: C,
): AsyncResult<ValuesOf<C>, Gathered<ErrorOf<MemberOf<C>>>> {
  return fromPromise(settle(results, sync.collect)) as never;
}

/**
 * The first success to arrive, or every failure in a `CombinedError`. An empty collection rejects
 * with a `RangeError`.
 */
export function any<const C extends Collection<C, AwaitableResult>>(
  results: C,
): AsyncResult<ValueOf<MemberOf<C>>, Gathered<ErrorOf<MemberOf<C>>>> {
  return fromPromise(settle(results, sync.any, (result) => result.ok)) as never;
}

/** Waits for all results, and splits them into `values` and `errors`. */
export function partition<const C extends Collection<C, AwaitableResult>>(
  results: C,
): Promise<Partition<C>> {
  return settle(results, sync.partition) as never;
}

/** Resolves to the first result that `decides`, or else to what `combine` makes of them all. */
function settle<Combined>(
  collection: object,
  combine: (settled: AnyResult[]) => Combined,
  decides?: (result: AnyResult) => boolean,
): Promise<Combined | AnyResult> {
  return new Promise((resolve, reject) => {
    const { members, keys } = open(collection);
    const settled: AnyResult[] = [];
    // One more than there are members, so that it cannot reach zero while they are still being read.
    let waiting = 1;
    const countDown = () => {
      if (--waiting === 0) resolve(combine(reshape(settled, keys) as AnyResult[]));
    };
    let count = 0;
    for (const member of members) {
      const index = count++;
      waiting++;
      Promise.resolve(unwrapped(member))
        .then((outcome) => {
          const result = (settled[index] = sync.expectMember(outcome));
          if (decides?.(result)) resolve(result);
          else countDown();
        })
        .catch(reject);
    }
    settled.length = count;
    countDown();
  });
}
