import { annotationsOf } from "./annotations.js";
import { isDomainError, isOption, isResult } from "./brand.js";
import { hasToJSON, isObject } from "./shapes.js";
import { MAX_DEPTH, TAG, TAG_LIKE } from "./stored-format.js";

/** The stored form of a value, ready for `JSON.stringify`. docs/serialisation.md is its specification. */
export function encode(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) {
    throw new TypeError(
      `Cannot serialise a value that is circular or over ${MAX_DEPTH} levels deep`,
    );
  }
  if (typeof value === "bigint") return { [TAG]: "bigint/1", value: String(value) };
  if (typeof value === "number" && !Number.isFinite(value)) {
    return { [TAG]: "number/1", value: String(value) };
  }
  if (!isObject(value)) return value;
  const inner = (member: unknown) => encode(member, depth + 1);

  if (isResult(value)) {
    const payload = value.ok ? { value: inner(value.value) } : { error: inner(value.error) };
    return {
      [TAG]: "result/1",
      ok: value.ok,
      ...payload,
      annotations: inner(annotationsOf(value)),
    };
  }
  if (isOption(value)) {
    return { [TAG]: "option/1", some: value.some, value: inner(value.unwrapOr(undefined)) };
  }
  if (isDomainError(value)) {
    const { code, kind, message, data, retryAfterMs, httpStatus, expose } = value;
    return {
      [TAG]: "error/1",
      code,
      kind,
      message,
      data: inner(data),
      retryAfterMs,
      httpStatus,
      expose,
    };
  }
  // Libraries hang requests, credentials and causes on their exceptions, and some add a toJSON.
  if (value instanceof Error) {
    const { name, message, code } = value;
    return { [TAG]: "exception/1", name, message, ...(typeof code === "string" && { code }) };
  }
  if (value instanceof Date) return { [TAG]: "date/1", value: value.toJSON() };
  if (Array.isArray(value)) {
    return [...(value as unknown[])].map((item) =>
      item === undefined ? { [TAG]: "undefined/1" } : inner(item),
    );
  }
  const source = hasToJSON(value) ? value.toJSON() : value;
  if (source !== value) return inner(source);
  if (value instanceof Map) return { [TAG]: "map/1", entries: inner([...value]) };
  if (value instanceof Set) return { [TAG]: "set/1", values: inner([...value]) };
  if (value instanceof String || value instanceof Number || value instanceof Boolean) {
    return inner(value.valueOf());
  }
  // A loop, because `Object.fromEntries` is several times slower.
  let copy: Record<string, unknown> = {};
  for (const [key, member] of Object.entries(value)) {
    // Functions are dropped here, or JSON.stringify would call a copied `toJSON` and skip this copy.
    if (typeof member === "function") continue;
    // Assigning this key would change the prototype instead.
    if (key === "__proto__") copy = { ...copy, [key]: inner(member) };
    else copy[TAG_LIKE.test(key) ? `$${key}` : key] = inner(member);
  }
  return copy;
}
