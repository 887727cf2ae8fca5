import { isPlainObject } from "../base/shapes.js";
import { MAX_DEPTH, TAG, TAG_LIKE } from "../base/stored-format.js";
import { BUILT_IN_CLASSES } from "../errors/built-in-classes.js";
import type { ErrorClass } from "../errors/define-error.js";
import type { DomainError } from "../errors/domain-error.js";
import { isErrorKind, isErrorStatus } from "../errors/kind.js";
import { reviveAs, reviveUndeclared } from "../errors/revive.js";
import { none, some } from "../outcomes/option-runtime.js";
import { annotate, err, ok } from "../outcomes/result-runtime.js";
import type { AnyResult } from "../outcomes/result.js";
import { readNative } from "./read-native.js";
import { check, DecodeFailure } from "./decode-failure.js";

type Fields = Record<string, unknown>;

/** Reads the stored form, or a structured clone, back into results, options and errors. */
export function decode(root: unknown, declared: readonly ErrorClass[]): unknown {
  // A structured clone has lost its prototypes and never had tags, so there the shape has to tell.
  const isClone = isPlainObject(root) && !(TAG in root);

  function read(value: unknown, depth: number): unknown {
    if (depth > MAX_DEPTH)
      throw new DecodeFailure("too-deep", `it is over ${MAX_DEPTH} levels deep`);
    const inner = (member: unknown) => read(member, depth + 1);
    if (Array.isArray(value)) return value.map(inner);
    if (value instanceof Map) return new Map(inner([...value]) as [unknown, unknown][]);
    if (value instanceof Set) return new Set(inner([...value]) as unknown[]);
    if (!isPlainObject(value)) return value;

    const tag = isClone ? tagOfShape(value) : value[TAG];
    switch (tag) {
      case undefined:
        return Object.fromEntries(
          Object.entries(value).map(([key, member]) => [
            !isClone && TAG_LIKE.test(key) ? key.slice(1) : key,
            inner(member),
          ]),
        );
      case "result/1":
        return readResult(value, inner);
      case "option/1":
        check(typeof value.some === "boolean", "an option needs a boolean `some`");
        return value.some ? some(inner(value.value)) : none;
      case "error/1":
        return readError(value, inner(value.data), declared);
      default:
        return readNative(tag, value, inner);
    }
  }
  return read(root, 0);
}

function tagOfShape(value: Fields): string | undefined {
  const keys = Object.keys(value)
    .filter((key) => key !== "annotations")
    .sort()
    .join();
  if (keys === (value.ok === true ? "ok,value" : value.ok === false && "error,ok"))
    return "result/1";
  if (keys === (value.some === true ? "some,value" : value.some === false && "some"))
    return "option/1";
  const isError = ["code", "message", "data"].every((key) => key in value);
  return isError && isErrorKind(value.kind) ? "error/1" : undefined;
}

function readResult(fields: Fields, inner: (member: unknown) => unknown): AnyResult {
  check(typeof fields.ok === "boolean", "a result needs a boolean `ok`");
  const result = fields.ok ? ok(inner(fields.value)) : err(inner(fields.error));
  if (fields.annotations === undefined) return result;

  const { metadata, notes } = Object(inner(fields.annotations)) as Fields;
  check(
    isPlainObject(metadata) &&
      Array.isArray(notes) &&
      notes.every((note) => typeof note === "string"),
    "annotations need a `metadata` object and a list of `notes`",
  );
  return annotate(result, { metadata, notes });
}

function readError(fields: Fields, data: unknown, declared: readonly ErrorClass[]): DomainError {
  const { code, kind, message } = fields;
  check(
    typeof code === "string" && typeof message === "string" && isErrorKind(kind),
    "an error needs a `code`, a `message` and a known `kind`",
  );
  const options = {
    retryAfterMs: typeof fields.retryAfterMs === "number" ? fields.retryAfterMs : undefined,
  };
  const httpStatus = isErrorStatus(fields.httpStatus) ? fields.httpStatus : undefined;
  const expose = typeof fields.expose === "boolean" ? fields.expose : undefined;
  const errorClass = classOf(code, declared);
  return (
    (errorClass && reviveAs(errorClass, message, data, options)) ??
    reviveUndeclared({ code, kind, message, data, httpStatus, expose }, options)
  );
}

export function classOf(code: string, declared: readonly ErrorClass[]): ErrorClass | undefined {
  return [...declared, ...BUILT_IN_CLASSES].find((errorClass) => errorClass.code === code);
}
