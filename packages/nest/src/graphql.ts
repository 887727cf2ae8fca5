import { IntrinsicException } from "@nestjs/common";
import { isReply, type Problem } from "@turnout/core/http";
import { isOption, isResult, isThenable } from "@turnout/core/integration";
import type { Settings } from "./settings.js";

/** What is used of a GraphQL schema. */
export interface Schema {
  getTypeMap(): Record<string, { getFields?(): Record<string, Field> }>;
}

interface Field {
  resolve?: (...args: unknown[]) => unknown;
}

/** GraphQL copies `extensions` to the caller. Nest does not log an intrinsic exception again. */
class FieldError extends IntrinsicException {
  readonly extensions: Omit<Problem, "detail">;

  constructor({ detail, ...extensions }: Problem) {
    super(detail);
    this.extensions = extensions;
  }
}

export function fieldError(error: unknown, settings: Settings, place: string): Error {
  return new FieldError(settings.problemOutsideHttp(error, place));
}

/** A success as a field's value, where `none` is `null`. */
export function fieldValue(value: unknown): unknown {
  if (isOption(value)) return fieldValue(value.unwrapOr(null));
  return isReply(value) ? fieldValue(value.value) : value;
}

/** Nest runs no interceptor for a field's resolver, so their results are opened in the schema. */
export function openResultsIn(schema: Schema, settings: Settings): void {
  for (const [typeName, type] of Object.entries(schema.getTypeMap())) {
    // The types of introspection are shared by every schema in the process.
    if (typeName.startsWith("__")) continue;
    for (const [name, field] of Object.entries(type.getFields?.() ?? {})) {
      const { resolve } = field;
      if (resolve === undefined) continue;
      // To the bottom: GraphQL would print a result that is left, with its error's message.
      const open = (returned: unknown): unknown => {
        const value = fieldValue(returned);
        if (isThenable(value)) return Promise.resolve(value).then(open);
        if (!isResult(value)) return value;
        if (value.ok) return open(value.value);
        throw fieldError(value.error, settings, `${typeName}.${name}`);
      };
      field.resolve = function (...args) {
        return open(resolve.apply(this, args));
      };
    }
  }
}
