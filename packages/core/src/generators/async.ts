import type { Fix, ForAsyncYield, ForBody } from "../outcomes/advice.js";
import type { AsyncResult } from "../outcomes/async-result.js";
import { fromPromise } from "../outcomes/async-runtime.js";
import type { Hinted, Step, ResultLike } from "../outcomes/hints.js";
import type { AnyResult, Err, ErrorOf, ValueOf } from "../outcomes/result.js";
import { start, type GenArguments } from "./body.js";
import { outcomeOf } from "./sync.js";

type Running = AsyncGenerator<unknown, unknown, unknown>;

/**
 * Makes a reusable function from an async generator. In its body `yield*` unwraps a `Result` or an
 * `AsyncResult`, or returns the failure early, once `finally` blocks have finished. For a plain
 * promise of a result, write `yield* await`.
 *
 * @example
 * const placeOrder = AsyncResult.fn(async function* (input: unknown) {
 *   const order = yield* parseOrder(input);
 *   const receipt = yield* reserveStock(order);
 *   return ok({ order, receipt });
 * });
 */
export function fn<
  Args extends unknown[],
  Halt extends Fix<ForAsyncYield, Err<unknown>>,
  R extends Fix<ForBody, ResultLike>,
  Hint = unknown,
>(
  body: (...args: Args) => AsyncGenerator<Halt, Step<R, Hint>, unknown>,
): (...args: Args) => AsyncResult<Hinted<ValueOf<R>, Hint>, ErrorOf<Halt> | ErrorOf<R>>;
export function fn(body: (...args: never) => Running): unknown {
  return function (this: unknown, ...args: never) {
    return fromPromise(run(() => body.apply(this, args)));
  };
}

/** Runs a generator once, binding `this`: `AsyncResult.gen(this, async function* () { ... })`. */
export function gen<
  Self,
  Halt extends Fix<ForAsyncYield, Err<unknown>>,
  R extends Fix<ForBody, ResultLike>,
  Hint = unknown,
>(
  self: Self,
  body: (this: Self) => AsyncGenerator<Halt, Step<R, Hint>, unknown>,
): AsyncResult<Hinted<ValueOf<R>, Hint>, ErrorOf<Halt> | ErrorOf<R>>;
/** Runs an async generator once, as `fn` would. */
export function gen<
  Halt extends Fix<ForAsyncYield, Err<unknown>>,
  R extends Fix<ForBody, ResultLike>,
  Hint = unknown,
>(
  body: () => AsyncGenerator<Halt, Step<R, Hint>, unknown>,
): AsyncResult<Hinted<ValueOf<R>, Hint>, ErrorOf<Halt> | ErrorOf<R>>;
export function gen(...args: GenArguments<Running>): unknown {
  return fromPromise(run(() => start(args)));
}

async function run(begin: () => Running): Promise<AnyResult> {
  const generator = begin();
  const step = await generator.next();
  if (!step.done) while (!(await generator.return(undefined)).done);
  return outcomeOf(step);
}
