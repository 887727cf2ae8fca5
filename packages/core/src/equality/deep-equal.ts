import { isDomainError, isOption, isResult } from "../base/brand.js";
import { hasToJSON, isObject, isPlainObject } from "../base/shapes.js";
import { show } from "../base/show.js";

/** Structural equality. Maps and sets are compared in the order of their entries. */
export function deepEqual(a: unknown, b: unknown): boolean {
  const compared = new Map<object, Set<object>>();
  // A list of pairs instead of recursion, so that depth cannot overflow the stack.
  const pending: [unknown, unknown][] = [[a, b]];
  for (const [x, y] of pending) {
    if (x === y || Object.is(x, y)) continue;
    if (!isObject(x) || !isObject(y)) return false;

    const partners = compared.get(x) ?? new Set();
    if (partners.has(y)) continue;
    compared.set(x, partners.add(y));

    const [left, right] = [partsOf(x), partsOf(y)];
    if (left.length !== right.length) return false;
    left.forEach((part, index) => pending.push([part, right[index]]));
  }
  return true;
}

const MAX_PARTS_FINGERPRINTED = 100;

/** Text that equal values share, and that unequal ones seldom do. */
export function fingerprint(value: unknown): string {
  const parts = [value];
  for (const part of parts) {
    const room = MAX_PARTS_FINGERPRINTED - parts.length;
    if (room > 0 && isObject(part)) parts.push(...partsOf(part).slice(0, room));
  }
  return parts.map((part) => (part === Object(part) ? "" : String(part))).join();
}

/** What makes an object the object it is, beginning with its type. */
function partsOf(value: Record<string, unknown>): unknown[] {
  if (isResult(value)) return value.ok ? ["ok", value.value] : ["err", value.error];
  if (isOption(value)) return ["option", ...value.toArray()];
  if (isDomainError(value)) return ["error", value.code, value.message, value.data];

  if (value instanceof ArrayBuffer) return [ArrayBuffer, new Uint8Array(value)];
  if (value instanceof DataView) {
    return [DataView, new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  }
  // Reading an iterator would use it up.
  if (Symbol.iterator in value && !("next" in value)) {
    return [typeOf(value), ...(value as Iterable<unknown>)];
  }
  const keys = Object.keys(value).sort();
  const members = keys.flatMap((key) => [key, value[key]]);
  return [typeOf(value), hiddenStateOf(value, keys.length > 0), ...members];
}

function typeOf(value: object): unknown {
  return isPlainObject(value) ? Object : value.constructor;
}

/** Dates, URLs, native errors and classes with private fields keep state out of their keys. */
function hiddenStateOf(value: object, hasKeys: boolean): unknown {
  if (value instanceof Date) return value.getTime();
  if (isPlainObject(value)) return undefined;
  if (hasToJSON(value)) return value.toJSON();
  const text = show(value);
  // An object that shows nothing of its state can be known to equal only itself.
  return hasKeys || !text.startsWith("[object ") ? text : Symbol();
}
