import { isOption, isResult } from "../../1-base/brand.js";
import { hasToJSON, isObject, isThenable } from "../../1-base/shapes.js";

/** Past this depth a value may be circular, which only the rewriting keeps track of. */
const MAX_SCAN_DEPTH = 32;

/**
 * A value as other programs may read it: an option in it becomes its value or `null`, a result
 * `{ ok, value }` or `{ ok, error }`, and an error what `describe` makes of it. Their own JSON
 * would show Turnout's tags, and the messages of server-side errors. The rest is not copied.
 */
export function toPublic(value: unknown, describe: (error: unknown) => unknown): unknown {
  return needsRewriting(value, 0) ? rewrite(value, describe, new Map()) : value;
}

function needsRewriting(value: unknown, depth: number): boolean {
  if (!isObject(value)) return false;
  if (depth > MAX_SCAN_DEPTH || value instanceof Error || isThenable(value)) return true;
  if (Array.isArray(value)) return value.some((item) => needsRewriting(item, depth + 1));
  if (hasToJSON(value)) {
    if (value instanceof Date || ArrayBuffer.isView(value)) return false;
    return isOption(value) || isResult(value) || needsRewriting(value.toJSON(), depth + 1);
  }
  for (const key in value) if (needsRewriting(value[key], depth + 1)) return true;
  return false;
}

function rewrite(
  value: unknown,
  describe: (error: unknown) => unknown,
  copies: Map<unknown, object>,
): unknown {
  if (!isObject(value) || !needsRewriting(value, 0)) return value;
  const inner = (member: unknown) => rewrite(member, describe, copies);
  if (isOption(value)) return inner(value.unwrapOr(null)) ?? null;
  if (isResult(value)) {
    return value.ok
      ? { ok: true, value: inner(value.value) }
      : { ok: false, error: describe(value.error) };
  }
  if (value instanceof Error) return describe(value);
  if (isThenable(value)) throw new TypeError("A value to send as JSON holds a promise. Await it");

  const source = hasToJSON(value) ? value.toJSON() : value;
  if (source !== value) return inner(source);
  if (copies.has(value)) return copies.get(value);
  // Without a prototype, a key named `__proto__` is a key like any other.
  const copy = (Array.isArray(value) ? [] : Object.create(null)) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(value)) copy[key] = inner(value[key]);
  return copy;
}
