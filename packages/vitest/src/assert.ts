import type {
  AnyResult,
  CodeOf,
  ErrorClass,
  ErrorOf,
  InstanceOf,
  ValueOf,
  WithCode,
} from "@turnout/core";
import { checkClaim, type Claim } from "@turnout/core/integration";

/**
 * Returns the value of an Ok, typed. Anything else fails the test with the message of `toBeOk`.
 *
 * @example
 * const receipt = assertOk(await reserve(order));
 */
export function assertOk<R extends AnyResult>(result: R): ValueOf<R> {
  return payloadOf(result, { type: "ok" }, assertOk) as ValueOf<R>;
}

/** Returns the error of an Err, typed. Anything else fails the test with the message of `toBeErr`. */
export function assertErr<R extends AnyResult>(result: R): ErrorOf<R>;
/** Returns the error of an Err, narrowed to this code. Anything else fails the test. */
export function assertErr<R extends AnyResult, const Code extends CodeOf<ErrorOf<R>>>(
  result: R,
  code: Code,
): WithCode<ErrorOf<R>, Code>;
/** Returns the error of an Err, narrowed by this guard. Anything else fails the test. */
export function assertErr<R extends AnyResult, Narrowed extends ErrorOf<R>>(
  result: R,
  guard: (error: ErrorOf<R>) => error is Narrowed,
): Narrowed;
/** Returns the error of an Err, if it passes this test. Anything else fails the test. */
export function assertErr<R extends AnyResult>(
  result: R,
  predicate: (error: ErrorOf<R>) => boolean,
): ErrorOf<R>;
/**
 * Returns the error of an Err, narrowed to this class. Anything else fails the test.
 *
 * @example
 * const { left } = assertErr(await reserve(order), OutOfStock).data;
 */
export function assertErr<
  R extends AnyResult,
  Class extends ErrorClass | (abstract new (...args: never) => Error),
>(result: R, errorClass: Class): OfClass<ErrorOf<R>, InstanceOf<Class>>;
export function assertErr(result: AnyResult, ...args: unknown[]): unknown {
  return payloadOf(result, { type: "err", ...(args.length > 0 && { error: args[0] }) }, assertErr);
}

/** Prefers the result's own error type, which knows what a `CombinedError` holds. */
type OfClass<E, Instance> = [Extract<E, Instance>] extends [never]
  ? Instance
  : Extract<E, Instance>;

function payloadOf(result: unknown, claim: Claim, caller: (result: never) => unknown): unknown {
  const verdict = checkClaim(result, claim);
  if (verdict.passed) return verdict.match?.payload;

  const failure = Object.assign(new Error(verdict.message), { name: "AssertionError" });
  // Starts the stack at the test's own line, on the engines that can.
  Error.captureStackTrace?.(failure, caller);
  throw failure;
}
