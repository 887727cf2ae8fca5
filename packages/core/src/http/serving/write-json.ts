import type { ProblemOptions } from "./problem-options.js";
import { toPublic } from "./to-public.js";
import { describe } from "./to-problem.js";

/**
 * `JSON.stringify` for an HTTP body. An option inside the value is written as its value or `null`,
 * a result as `{ ok, value }` or `{ ok, error }`, and any error as its problem. It throws on a
 * value that JSON cannot hold.
 */
export function writeJson(value: unknown, options: ProblemOptions = {}): string {
  return stringify(toPublic(value, (error) => describe(error, options)));
}

/** `JSON.stringify`, which throws where that would give `undefined`. */
export function stringify(value: unknown): string {
  const text = JSON.stringify(value) as string | undefined;
  if (text === undefined) throw new TypeError(`A value of type ${typeof value} has no JSON form`);
  return text;
}
