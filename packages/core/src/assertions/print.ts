import { isDomainError, isOption, isResult } from "../base/brand.js";
import { isObject, isPlainObject } from "../base/shapes.js";
import { show } from "../base/show.js";

const MAX_DEPTH = 6;
const MAX_ITEMS = 20;
const MAX_TEXT_LENGTH = 500;

/**
 * Any value on one line, much as it would be written in code. JSON would hide `undefined`, `NaN`
 * and the contents of a Map, which are just what a failing test needs to see.
 */
export function print(value: unknown): string {
  try {
    return printWithin([], value);
  } catch {
    return "[unprintable]";
  }
}

/** Under Jest, what Node itself makes comes from another realm, where `instanceof` fails. */
export function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || isDomainError(value) || hasTag(value, "Error");
}

function printWithin(enclosing: readonly object[], value: unknown): string {
  if (!isObject(value)) return printPrimitive(value);
  if (enclosing.includes(value)) return "[circular]";
  if (enclosing.length >= MAX_DEPTH) return "…";
  const inner = (part: unknown) => printWithin([...enclosing, value], part);

  if (isResult(value)) return value.ok ? `Ok(${inner(value.value)})` : `Err(${inner(value.error)})`;
  if (isOption(value)) return value.some ? `Some(${inner(value.value)})` : "None";
  if (isError(value)) return show(value);
  if (hasTag(value, "Date")) return `Date(${inner((value as unknown as Date).toJSON())})`;
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (typeof value.toAsymmetricMatcher === "function") {
    return (value as { toAsymmetricMatcher(): string }).toAsymmetricMatcher();
  }
  if ("asymmetricMatch" in value && "sample" in value) {
    return `${show(value)}(${inner(value.sample)})`;
  }

  const name = isPlainObject(value) ? "" : `${(value as object).constructor.name} `;
  if (hasTag(value, "Map") || hasTag(value, "Set") || ArrayBuffer.isView(value)) {
    return `${name}[${list(Array.from(value as unknown as Iterable<unknown>), inner)}]`;
  }
  const keys = Object.keys(value);
  // A URL or a regular expression has no keys, and says what it is as text.
  if (keys.length === 0) return show(value).replace(/^\[object .*\]$/, `${name}{}`);
  return `${name}{ ${list(keys, (key) => `${printKey(key)}: ${inner(value[key])}`)} }`;
}

function printPrimitive(value: unknown): string {
  if (typeof value === "function") return `[function ${value.name || "anonymous"}]`;
  if (typeof value === "bigint") return `${value}n`;
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "string" || value.length <= MAX_TEXT_LENGTH) return show(value);
  return `${show(value.slice(0, MAX_TEXT_LENGTH))}… (${value.length} characters)`;
}

function printKey(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

/** The first few items, and how many are left out. */
export function list<T>(items: readonly T[], printItem: (item: T) => string): string {
  const shown = items.slice(0, MAX_ITEMS).map((item) => printItem(item));
  if (items.length > MAX_ITEMS) shown.push(`… ${items.length - MAX_ITEMS} more`);
  return shown.join(", ");
}
