import { isDomainError, isOption, isResult } from "../base/brand.js";
import type { BuiltInError } from "../errors/built-in-classes.js";
import { DecodeError } from "../errors/decode-error.js";
import type { ErrorClass, InstanceOf } from "../errors/define-error.js";
import type { DomainError } from "../errors/domain-error.js";
import type { Option } from "../outcomes/option.js";
import { inherit, err, ok } from "../outcomes/result-runtime.js";
import type { AnyResult, Result } from "../outcomes/result.js";
import { classOf, decode } from "./decode.js";
import { DecodeFailure } from "./decode-failure.js";

/** How stored errors are revived. */
export interface FromJSONOptions<Class extends ErrorClass = ErrorClass> {
  /** Your error classes. The built-in ones are always revived. */
  readonly errors: readonly Class[];
}

/**
 * Reads a stored result: JSON as text, UTF-8 bytes or parsed, or a structured clone. Input that cannot be
 * read gives a `DecodeError`.
 *
 * With `errors` the type is exact, so any other stored error becomes the cause of a `DecodeError`.
 *
 * @example
 * const result = Result.fromJSON(message.body, { errors: [OutOfStock] });
 */
export function resultFromJSON<Class extends ErrorClass>(
  json: unknown,
  options: FromJSONOptions<Class>,
): Result<unknown, InstanceOf<Class> | BuiltInError>;
/** Reads a stored result whose error may be anything. */
export function resultFromJSON(json: unknown): Result<unknown, unknown>;
export function resultFromJSON(json: unknown, options?: FromJSONOptions): Result<unknown, unknown> {
  return read(json, options, isResult, "a result").andThen((result) =>
    result.ok ? result : inherit(result, requireDeclared(result.error, options).andThen(err)),
  );
}

/** Like `Result.fromJSON`, but returns the stored result inside `ok`. An `Err` means unreadable. */
export function readStoredResult(
  json: unknown,
  options?: FromJSONOptions,
): Result<AnyResult, DecodeError> {
  return read(json, options, isResult, "a result").andThrough((result) =>
    result.ok ? ok() : requireDeclared(result.error, options),
  );
}

/** Reads a stored option: JSON as text, UTF-8 bytes or parsed, or a structured clone. */
export function optionFromJSON(
  json: unknown,
  options?: FromJSONOptions,
): Result<Option<unknown>, DecodeError> {
  return read(json, options, isOption, "an option");
}

/** Reads a stored error, as `Result.fromJSON` reads the error of a result. */
export function errorFromJSON<Class extends ErrorClass>(
  json: unknown,
  options: FromJSONOptions<Class>,
): Result<InstanceOf<Class> | BuiltInError, DecodeError>;
/** Reads a stored error of any code. */
export function errorFromJSON(json: unknown): Result<DomainError, DecodeError>;
export function errorFromJSON(
  json: unknown,
  options?: FromJSONOptions,
): Result<unknown, DecodeError> {
  return read(json, options, isDomainError, "an error").andThen((error) =>
    requireDeclared(error, options),
  );
}

function read<T>(
  json: unknown,
  options: FromJSONOptions | undefined,
  isExpected: (value: unknown) => value is T,
  expected: string,
): Result<T, DecodeError> {
  try {
    const value = decode(parse(json), options?.errors ?? []);
    if (isExpected(value)) return ok(value);
    return err(new DecodeError({ reason: "malformed", detail: `it is not ${expected}` }));
  } catch (cause) {
    if (cause instanceof DecodeFailure) return err(cause.error);
    // The parser's own message quotes the text, so it stays in the cause.
    return err(new DecodeError({ reason: "malformed", detail: "it is not valid JSON" }, { cause }));
  }
}

/** Queue clients often hand over a message as bytes. */
function parse(json: unknown): unknown {
  const text =
    json instanceof Uint8Array ? new TextDecoder("utf-8", { fatal: true }).decode(json) : json;
  return typeof text === "string" ? JSON.parse(text.trim()) : text;
}

function requireDeclared(
  error: unknown,
  options: FromJSONOptions | undefined,
): Result<unknown, DecodeError> {
  if (options === undefined) return ok(error);
  let detail = "its error is not a DomainError";
  if (isDomainError(error)) {
    const errorClass = classOf(error.code, options.errors);
    if (errorClass && error.constructor === errorClass) return ok(error);
    detail = errorClass
      ? `the data of ${error.code} does not fit its class`
      : `${error.code} is not in \`errors\``;
  }
  return err(new DecodeError({ reason: "undeclared-error", detail }, { cause: error }));
}
