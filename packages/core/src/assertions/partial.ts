import { isObject, isPlainObject } from "../base/shapes.js";
import { hasTag } from "./print.js";

/** Whether a pattern lists only some members. An asymmetric matcher can be an object literal too. */
function isPartial(pattern: unknown): pattern is Record<string, unknown> {
  return isPlainObject(pattern) && !("asymmetricMatch" in pattern);
}

/**
 * Cuts a value down to what a pattern mentions, so that plain equality decides the match and a diff
 * shows nothing else. Text that fits a regular expression is replaced by that expression.
 */
export function trimTo(pattern: unknown, value: unknown, enclosing: unknown[] = []): unknown {
  if (isRegExp(pattern)) {
    // Unlike `test`, `search` does not depend on where a global expression last matched.
    return typeof value === "string" && value.search(pattern) >= 0 ? pattern : value;
  }
  if (!isObject(value) || enclosing.includes(pattern)) return value;

  const trim = (part: unknown, member: unknown) => trimTo(part, member, [...enclosing, pattern]);
  if (Array.isArray(pattern) && Array.isArray(value)) {
    return value.map((item, index) => trim(pattern[index], item));
  }
  if (!isPartial(pattern)) return value;
  return Object.fromEntries(
    Object.entries(pattern).map(([key, part]) => [key, trim(part, value[key])]),
  );
}

export function isRegExp(value: unknown): value is RegExp {
  return hasTag(value, "RegExp");
}
