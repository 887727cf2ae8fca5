import { ClassSerializerInterceptor, IntrinsicException } from "@nestjs/common";
import { isDomainError } from "@turnout/core";
import { isReply, type Problem } from "@turnout/core/http";
import { isOption, isResult, isThenable, toPublic } from "@turnout/core/integration";
import { delegatedException } from "./delegate.js";
import type { Settings } from "./settings.js";

/** What is used of a GraphQL schema. */
export interface Schema {
  getTypeMap(): Record<string, { getFields?(): Record<string, Field> }>;
}

export type Resolve = (source: unknown, ...rest: unknown[]) => unknown;

interface Field {
  readonly type: { toString(): string };
  resolve?: Resolve;
}

/** GraphQL copies `extensions` to the caller. Nest does not log an intrinsic exception again. */
class FieldError extends IntrinsicException {
  readonly extensions: Omit<Problem, "detail">;

  constructor({ detail, ...extensions }: Problem) {
    super(detail);
    this.extensions = extensions;
  }
}

/** The objects that successes hold. An error in any other object is the app's own business. */
const successes = new WeakSet<object>();

function markAsSuccess(value: unknown): unknown {
  if (typeof value === "object" && value !== null) successes.add(value);
  return value;
}

export function fieldError(error: unknown, settings: Settings, place: string): Error {
  const { delegator } = settings;
  if (!delegator) return new FieldError(settings.problemOutsideHttp(error, place));
  // GraphQL would take anything else for the field's value.
  const exception = delegatedException(error, delegator, place);
  return exception instanceof Error
    ? exception
    : new TypeError("For GraphQL, toException must return an Error");
}

/** A resolver's success, as its interceptors get it. */
export function resolverValue(
  value: unknown,
  interceptors: readonly object[],
  settings: Settings,
  place: string,
): unknown {
  // The schema would not know an error that the serialiser had flattened.
  return interceptors.some((one) => one instanceof ClassSerializerInterceptor)
    ? publicValue(fieldValue(value), settings, place)
    : markAsSuccess(fieldValue(value));
}

/** For a value that is taken whole, by a scalar or a serialiser. */
function publicValue(value: unknown, settings: Settings, place: string): unknown {
  return toPublic(value, (error) => settings.problemOutsideHttp(error, place), "instances");
}

/** A success as a field's value, where `none` is `null`. */
function fieldValue(value: unknown): unknown {
  if (isOption(value)) return fieldValue(value.unwrapOr(null));
  return isReply(value) ? fieldValue(value.value) : value;
}

/**
 * GraphQL sends the message of any error that it meets in a value, and prints what does not fit a
 * scalar. So each field opens its own value, which also serves resolvers that have no interceptor.
 */
export function openResultsIn(
  schema: Schema,
  settings: Settings,
  fallback: Resolve = readProperty,
): void {
  for (const [typeName, type] of Object.entries(schema.getTypeMap())) {
    // The types of introspection are shared by every schema in the process.
    if (typeName.startsWith("__")) continue;
    for (const [name, field] of Object.entries(type.getFields?.() ?? {})) {
      // Only the field of an input type has no `args`.
      if (!("args" in field)) continue;
      const { resolve = fallback } = field;
      const fieldType = field.type.toString();
      const listDepth = fieldType.lastIndexOf("[") + 1;
      const isLeaf = "serialize" in (schema.getTypeMap()[fieldType.replace(/\W/g, "")] ?? {});
      const place = `${typeName}.${name}`;
      const fail = (error: unknown) => fieldError(error, settings, place);

      const open = (returned: unknown, depth: number, isInSuccess: boolean): unknown => {
        const value = fieldValue(returned);
        if (typeof value !== "object" || value === null) return value;
        const isOurs = isInSuccess || successes.has(value) || isDomainError(value);
        if (isThenable(value))
          return Promise.resolve(value).then((later) => open(later, depth, isOurs));
        if (isResult(value)) return value.ok ? open(value.value, depth, true) : fail(value.error);
        if (value instanceof Error) return isOurs ? fail(value) : value;
        if (depth < listDepth && Symbol.iterator in value) {
          return Array.from(value as Iterable<unknown>, (item) => open(item, depth + 1, isOurs));
        }
        if (!isOurs) return value;
        return isLeaf ? publicValue(value, settings, place) : markAsSuccess(value);
      };
      field.resolve = function (source, ...rest) {
        const returned = resolve.call(this, source, ...rest);
        const isInSuccess = successes.has(source as object);
        if (!isInSuccess || !isThenable(returned)) return open(returned, 0, isInSuccess);
        // An error that a resolver or its filter makes is not part of the parent's success.
        const isHeld = (value: unknown) => Object.values(source as object).includes(value);
        return Promise.resolve(returned).then((value) =>
          open(value, 0, !(value instanceof Error) || isHeld(value) || isHeld(returned)),
        );
      };
    }
  }
}

/** GraphQL's default resolver. */
function readProperty(source: unknown, ...rest: unknown[]): unknown {
  const { fieldName } = rest[2] as { fieldName: string };
  const member = (source as Record<string, unknown> | null | undefined)?.[fieldName];
  return typeof member === "function" ? member.apply(source, rest) : member;
}
