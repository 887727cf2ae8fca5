import { isDomainError, isOption, isResult } from "../brand.js";
import { annotationsOf } from "../result/annotations.js";
import { isObject } from "../shapes.js";
import { MAX_DEPTH, TAG, TAG_LIKE } from "./format.js";

/** The stored form of a value, ready for `JSON.stringify`. docs/serialisation.md is its specification. */
export function encode(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) {
    throw new TypeError(
      `Cannot serialise a value that is circular or over ${MAX_DEPTH} levels deep`,
    );
  }
  if (typeof value === "bigint") return { [TAG]: "bigint/1", value: String(value) };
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
  if (value instanceof Error)
    return { [TAG]: "exception/1", name: value.name, message: value.message };
  if (Array.isArray(value)) return value.map(inner);
  if (typeof value.toJSON === "function") return inner((value.toJSON as () => unknown)());
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      TAG_LIKE.test(key) ? `$${key}` : key,
      inner(member),
    ]),
  );
}
