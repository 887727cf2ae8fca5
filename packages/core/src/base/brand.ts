import type { DomainError } from "../errors/domain-error.js";
import type { AnyOption } from "../outcomes/option.js";
import type { AnyResult } from "../outcomes/result.js";

/**
 * A registered symbol is shared by every installed copy of this package, which `instanceof` is
 * not, and unlike a string key it cannot be forged by a JSON body.
 */
export const BRAND: unique symbol = Symbol.for("turnout.type");

/** Tells immer to copy an object before it is changed. Otherwise a draft would change the original. */
export const DRAFTABLE: unique symbol = Symbol.for("immer-draftable");

export function brandOf(value: unknown): unknown {
  return (value as { [BRAND]?: unknown } | null | undefined)?.[BRAND];
}

/** Whether a value is a `Result`, made by any copy of this package. */
export function isResult(value: unknown): value is AnyResult {
  return brandOf(value) === "result";
}

/** Whether a value is an `Option`, made by any copy of this package. */
export function isOption(value: unknown): value is AnyOption {
  return brandOf(value) === "option";
}

/** Whether a value is a `DomainError`, made by any copy of this package. */
export function isDomainError(value: unknown): value is DomainError {
  return brandOf(value) === "error";
}
