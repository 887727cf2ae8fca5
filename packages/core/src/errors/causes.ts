import { isObject } from "../base/shapes.js";
import type { ErrorClass, InstanceOf } from "./define-error.js";
import { isMatch } from "./match-error.js";

/** Lists an error, its `cause`, the cause's `cause`, and so on. A cycle ends the list. */
export function causeChain(error: unknown): unknown[] {
  const chain = new Set([error]);
  // A Set visits what is added while it is iterated, and adds nothing twice.
  for (const link of chain) {
    if (isObject(link) && link.cause !== undefined) chain.add(link.cause);
  }
  return [...chain];
}

/** The last link of an error's cause chain, which is the error itself when it has no cause. */
export function rootCause(error: unknown): unknown {
  return causeChain(error).at(-1);
}

/**
 * The first link of an error's cause chain, starting with the error itself, that is of this class
 * or has this `code`. Native errors have codes too, such as `ECONNREFUSED`.
 */
export function findCause<Class extends ErrorClass | (abstract new (...args: never) => Error)>(
  error: unknown,
  errorClass: Class,
): InstanceOf<Class> | undefined;
export function findCause<const Code extends string>(
  error: unknown,
  code: Code,
): { readonly code: Code } | undefined;
export function findCause(error: unknown, wanted: Parameters<typeof isMatch>[1]): unknown {
  return causeChain(error).find((link) => isMatch(link, wanted));
}
