import { isOption, isResult } from "../../base/brand.js";
import { hasToJSON, isObject, isThenable } from "../../base/shapes.js";

/** Past this depth a value may be circular, which only the rewriting keeps track of. */
const MAX_SCAN_DEPTH = 32;

/**
 * A value as other programs may read it: an option in it becomes its value or `null`, a result
 * `{ ok, value }` or `{ ok, error }`, and an error what `describe` makes of it. Their own JSON
 * would show Turnout's tags, and the messages of server-side errors. The rest is not copied, and an
 * object that holds one of them is copied into what `blankFor` gives.
 */
export function toPublic(
  value: unknown,
  describe: (error: unknown) => unknown,
  blankFor: (original: object) => object = withoutPrototype,
): unknown {
  if (!isObject(value) || !needsRewriting(value, 0)) return value;
  return rewrite(value, { describe, blankFor, copies: new Map() });
}

/** Without a prototype, a key named `__proto__` is a key like any other. */
function withoutPrototype(): object {
  return Object.create(null) as object;
}

/** Every success is scanned, so this makes no call for a primitive, and allocates nothing. */
function needsRewriting(value: Record<string, unknown>, depth: number): boolean {
  if (depth > MAX_SCAN_DEPTH) return true;
  return Array.isArray(value)
    ? listNeedsRewriting(value, depth)
    : objectNeedsRewriting(value, depth);
}

function listNeedsRewriting(list: readonly unknown[], depth: number): boolean {
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (isObject(item) && needsRewriting(item, depth + 1)) return true;
  }
  return false;
}

function objectNeedsRewriting(value: Record<string, unknown>, depth: number): boolean {
  // Not `isThenable` or `hasToJSON`, whose many other callers would slow these lookups down.
  if (value instanceof Error || typeof value.then === "function") return true;
  if (typeof value.toJSON === "function") return jsonNeedsRewriting(value as Writable, depth);
  for (const key in value) {
    const member = value[key];
    if (isObject(member) && needsRewriting(member, depth + 1)) return true;
  }
  return false;
}

type Writable = { toJSON(): unknown };

function jsonNeedsRewriting(value: Writable, depth: number): boolean {
  if (value instanceof Date || ArrayBuffer.isView(value)) return false;
  if (isOption(value) || isResult(value)) return true;
  const json = value.toJSON();
  return isObject(json) && needsRewriting(json, depth + 1);
}

interface Rewriting {
  readonly describe: (error: unknown) => unknown;
  readonly blankFor: (original: object) => object;
  readonly copies: Map<unknown, object>;
}

function rewrite(value: unknown, rewriting: Rewriting): unknown {
  if (!isObject(value) || !needsRewriting(value, 0)) return value;
  const { describe, blankFor, copies } = rewriting;
  const inner = (member: unknown) => rewrite(member, rewriting);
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
  const copy = (Array.isArray(value) ? [] : blankFor(value)) as Record<string, unknown>;
  copies.set(value, copy);
  for (const key of Object.keys(value)) copy[key] = inner(value[key]);
  return copy;
}
