import type { AsyncResult } from "../../3-outcomes/async-result.js";
import { fromPromise } from "../../3-outcomes/async-runtime.js";
import type { AnyResult, Err, ErrorOf, ValueOf } from "../../3-outcomes/result.js";
import { outcomeOf } from "./sync.js";

/**
 * Makes a reusable function from an async generator. In its body `yield*` unwraps a `Result` or an
 * `AsyncResult`, or leaves with the failure once `finally` blocks have finished. For a plain
 * promise of a result, write `yield* await`.
 *
 * @example
 * const placeOrder = AsyncResult.fn(async function* (input: unknown) {
 *   const order = yield* parseOrder(input);
 *   const receipt = yield* reserveStock(order);
 *   return ok({ order, receipt });
 * });
 */
export function fn<Args extends unknown[], Halt extends Err<unknown>, R extends AnyResult>(
  body: (...args: Args) => AsyncGenerator<Halt, R, unknown>,
): (...args: Args) => AsyncResult<ValueOf<R>, ErrorOf<Halt> | ErrorOf<R>> {
  return function (this: unknown, ...args) {
    return fromPromise(run(() => body.apply(this, args))) as never;
  };
}

/** Runs an async generator once, as `fn` would. */
export function gen<Halt extends Err<unknown>, R extends AnyResult>(
  body: () => AsyncGenerator<Halt, R, unknown>,
): AsyncResult<ValueOf<R>, ErrorOf<Halt> | ErrorOf<R>> {
  return fromPromise(run(body)) as never;
}

async function run(start: () => AsyncGenerator<unknown, unknown, unknown>): Promise<AnyResult> {
  const generator = start();
  const step = await generator.next();
  if (!step.done) while (!(await generator.return(undefined)).done);
  return outcomeOf(step);
}
