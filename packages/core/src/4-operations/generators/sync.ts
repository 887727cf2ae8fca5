import { expectResult } from "../../3-outcomes/expect-result.js";
import type { AnyResult, Err, ErrorOf, Result, ValueOf } from "../../3-outcomes/result.js";

/**
 * Makes a reusable function from a generator. In its body `yield*` unwraps a success or leaves
 * with the failure, running `finally` blocks on the way out.
 *
 * @example
 * const total = Result.fn(function* (sku: string, quantity: number) {
 *   const price = yield* priceOf(sku);
 *   return ok(price * quantity);
 * });
 */
export function fn<Args extends unknown[], Halt extends Err<unknown>, R extends AnyResult>(
  body: (...args: Args) => Generator<Halt, R, unknown>,
): (...args: Args) => Result<ValueOf<R>, ErrorOf<Halt> | ErrorOf<R>> {
  return function (this: unknown, ...args) {
    return run(body.apply(this, args)) as never;
  };
}

/** Runs a generator once, as `fn` would. Prefer `fn` on hot paths: a new generator function is slow. */
export function gen<Halt extends Err<unknown>, R extends AnyResult>(
  body: () => Generator<Halt, R, unknown>,
): Result<ValueOf<R>, ErrorOf<Halt> | ErrorOf<R>> {
  return run(body()) as never;
}

function run(generator: Generator<unknown, unknown, unknown>): AnyResult {
  const step = generator.next();
  if (step.done === false) close(generator);
  return outcomeOf(step);
}

/** Runs the `finally` blocks. One that fails in turn is left too, and the first failure stands. */
export function close(generator: Generator<unknown, unknown, unknown>): void {
  while (!generator.return(undefined).done);
}

export function outcomeOf(step: IteratorResult<unknown, unknown>): AnyResult {
  if (step.done) return expectResult(step.value, "What a generator body returns");
  if ((step.value as Partial<AnyResult> | undefined)?.ok === false) return step.value as AnyResult;
  throw new TypeError(
    "A generator body must use yield* on a Result, and an async one needs AsyncResult",
  );
}
