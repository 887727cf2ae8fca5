import { TAG } from "../json/format.js";
import { publicForm } from "./public-json.js";
import { toProblem, type ProblemOptions } from "./to-problem.js";

/**
 * `JSON.stringify` for an HTTP body. An option inside the value is written as its value or `null`,
 * a result as `{ ok, value }` or `{ ok, error }`, and a domain error as its problem. It throws on a
 * value that JSON cannot hold.
 */
export function writeJson(value: unknown, options?: ProblemOptions): string {
  const text = JSON.stringify(value) as string | undefined;
  if (text === undefined) throw new TypeError(`A value of type ${typeof value} has no JSON form`);
  // A replacer makes JSON.stringify several times slower, so it runs only when there is work for it.
  if (!text.includes(TAG)) return text;
  return JSON.stringify(value, function (this: Record<string, unknown>, key, converted) {
    return publicForm(this[key], converted, (error) => toProblem(error, options));
  });
}
