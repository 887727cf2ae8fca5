import { isOption, isResult } from "../base/brand.js";
import { isThenable } from "../base/shapes.js";
import type { AnyResult } from "./result.js";

/**
 * Names the mistake where it is made, rather than letting a stray value travel on as a result.
 * `advice` is what to do about a plain value.
 */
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
