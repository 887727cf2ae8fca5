import type { Fix, ForBody, ForYield } from "../outcomes/advice.js";
import { expectResult } from "../outcomes/expect-result.js";
import type { Hinted, Step, ResultLike } from "../outcomes/hints.js";
import type { AnyResult, Err, ErrorOf, Result, ValueOf } from "../outcomes/result.js";
import { start, type GenArguments } from "./body.js";

type Running = Generator<unknown, unknown, unknown>;

/**
 * Makes a reusable function from a generator. In its body `yield*` unwraps a success or returns the
 * failure early, after running `finally` blocks.
 *
 * @example
 * const total = Result.fn(function* (sku: string, quantity: number) {
 *   const price = yield* priceOf(sku);
 *   return ok(price * quantity);
 * });
 */
export function fn<
  Args extends unknown[],
  Halt extends Fix<ForYield, Err<unknown>>,
  R extends Fix<ForBody, ResultLike>,
  Hint = unknown,
>(
  body: (...args: Args) => Generator<Halt, Step<R, Hint>, unknown>,
): (...args: Args) => Result<Hinted<ValueOf<R>, Hint>, ErrorOf<Halt> | ErrorOf<R>>;
export function fn(body: (...args: never) => Running): unknown {
  return function (this: unknown, ...args: never) {
    return run(body.apply(this, args));
  };
}

/** Runs a generator once, binding `this`: `Result.gen(this, function* () { ... })`. */
export function gen<
  Self,
  Halt extends Fix<ForYield, Err<unknown>>,
  R extends Fix<ForBody, ResultLike>,
  Hint = unknown,
>(
  self: Self,
  body: (this: Self) => Generator<Halt, Step<R, Hint>, unknown>,
): Result<Hinted<ValueOf<R>, Hint>, ErrorOf<Halt> | ErrorOf<R>>;
/** Runs a generator once, as `fn` would. Prefer `fn` on hot paths: a new generator function is slow. */
export function gen<
  Halt extends Fix<ForYield, Err<unknown>>,
  R extends Fix<ForBody, ResultLike>,
  Hint = unknown,
>(
  body: () => Generator<Halt, Step<R, Hint>, unknown>,
): Result<Hinted<ValueOf<R>, Hint>, ErrorOf<Halt> | ErrorOf<R>>;
export function gen(...args: GenArguments<Running>): unknown {
  return run(start(args));
}

function run(generator: Running): AnyResult {
  const step = generator.next();
  if (step.done === false) close(generator);
  return outcomeOf(step);
}

/** Runs the `finally` blocks. One that fails in turn is left too, and the first failure stands. */
export function close(generator: Running): void {
  while (!generator.return(undefined).done);
}

export function outcomeOf(step: IteratorResult<unknown, unknown>): AnyResult {
  if (step.done) return expectResult(step.value, "What a generator body returns");
  if ((step.value as Partial<AnyResult> | undefined)?.ok === false) return step.value as AnyResult;
  throw new TypeError(
    "A generator body must use yield* on a Result, and an async one needs AsyncResult",
  );
}
