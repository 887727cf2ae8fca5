import { ok, type Result } from "@turnout/core";
import { isOption, optionFromJSON, readStoredResult } from "@turnout/core/integration";
import type * as z from "zod/v4";

/** A field's input as plain data, or a failure if it is a stored form that cannot be read. */
type Prepared = Result<unknown, unknown>;

/**
 * Makes a newly created schema see its input through `prepare`. `z.preprocess` would do that too,
 * but a schema that holds one can no longer be encoded.
 */
export function preceded<Schema extends z.ZodType>(
  schema: Schema,
  prepare: (input: unknown) => Prepared,
): Schema {
  const run = schema._zod.run.bind(schema._zod);
  schema._zod.run = (payload, context) => {
    if (context.direction === "backward") return run(payload, context);
    const prepared = prepare(payload.value);
    if (prepared.ok) {
      payload.value = prepared.value;
      return run(payload, context);
    }
    // Not the reader's own message, which may quote the input.
    const message = "Invalid input: the stored form cannot be read";
    payload.issues.push({ code: "custom", message, input: payload.value });
    return payload;
  };
  return schema;
}

/** An option, or its stored form, as its value or `null`. Any other stored form is its value. */
export function plainOption(input: unknown): Prepared {
  const isStored = hasKey(input, "$turnout") && /^option\//.test(tagOf(input));
  const field: Prepared = isStored ? optionFromJSON(input) : ok(input);
  return field.map((read) => (isOption(read) ? read.toNullable() : read));
}

/** A result, or its stored form, with both of its keys: JSON leaves out one that is `undefined`. */
export function plainResult(input: unknown): Prepared {
  if (!hasKey(input, "ok")) return ok(input);
  const field: Result<object, unknown> = "$turnout" in input ? readStoredResult(input) : ok(input);
  return field.map((read) => ({ value: undefined, error: undefined, ...read }));
}

function tagOf({ $turnout }: Record<string, unknown>): string {
  return typeof $turnout === "string" ? $turnout : "";
}

function hasKey(input: unknown, key: string): input is Record<string, unknown> {
  return typeof input === "object" && input !== null && key in input;
}
