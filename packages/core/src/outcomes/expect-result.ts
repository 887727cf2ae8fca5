import { isOption, isResult } from "../base/brand.js";
import { isThenable } from "../base/shapes.js";
import type { AnyResult } from "./result.js";

/** Throws at once if a callback returned a non-result. `advice` says how to fix a plain value. */
export function expectResult(
  value: unknown,
  source: string,
  advice = "return ok(value)",
): AnyResult {
  if (isResult(value)) return value;
  const hint = isThenable(value)
    ? "a promise: await it, or use AsyncResult"
    : isOption(value)
      ? "an Option: use toResult(error)"
      : `${value === null ? "null" : typeof value}: ${advice}`;
  throw new TypeError(`${source} must be a Result, but is ${hint}`);
}
