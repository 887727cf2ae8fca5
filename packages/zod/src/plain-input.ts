import { Option, Result } from "@turnout/core";
import type * as z from "zod";

/**
 * Makes a newly created schema see its input through `prepare`. `z.preprocess` would do that too,
 * but a schema that holds one can no longer be encoded.
 */
export function preceded<Schema extends z.ZodType>(
  schema: Schema,
  prepare: (input: unknown) => unknown,
): Schema {
  const run = schema._zod.run.bind(schema._zod);
  schema._zod.run = (payload, context) => {
    if (context.direction !== "backward") payload.value = prepare(payload.value);
    return run(payload, context);
  };
  return schema;
}

/** An option, or its stored form, as its value or `null`. */
export function plainOption(input: unknown): unknown {
  const field = isStored(input) ? Option.fromJSON(input).unwrapOr(input) : input;
  return Option.isOption(field) ? field.toNullable() : field;
}

/** A result, or its stored form, with both of its keys: JSON leaves out one that is `undefined`. */
export function plainResult(input: unknown): unknown {
  if (!hasKey(input, "ok")) return input;
  const field = isStored(input) ? Result.fromJSON(input) : input;
  return { value: undefined, error: undefined, ...field };
}

const isStored = (input: unknown) => hasKey(input, "$turnout");

function hasKey(input: unknown, key: string): input is object {
  return typeof input === "object" && input !== null && key in input;
}
