import { isThenable } from "./shapes.js";
import type { SchemaIssue, SchemaOutcome, StandardSchema } from "./standard-schema.js";

type ZodOutcome =
  { success: true; data: unknown } | { success: false; error: { issues: readonly SchemaIssue[] } };

interface ZodSchema {
  safeParse(input: unknown): ZodOutcome;
  safeParseAsync(input: unknown): Promise<ZodOutcome>;
}

/**
 * zod's `~standard.validate` tries a synchronous run first and starts again when it meets a
 * promise. That runs async refinements twice and abandons the first promise, so its own methods
 * are used instead.
 */
function isZod(schema: StandardSchema): schema is StandardSchema & ZodSchema {
  return schema["~standard"].vendor === "zod" && "safeParseAsync" in schema;
}

function fromZod(outcome: ZodOutcome): SchemaOutcome<unknown> {
  return outcome.success ? { value: outcome.data } : { issues: outcome.error.issues };
}

export async function runSchema(
  schema: StandardSchema,
  input: unknown,
): Promise<SchemaOutcome<unknown>> {
  return isZod(schema)
    ? fromZod(await schema.safeParseAsync(input))
    : schema["~standard"].validate(input);
}

export function runSchemaSync(schema: StandardSchema, input: unknown): SchemaOutcome<unknown> {
  if (isZod(schema)) return fromZod(schema.safeParse(input));
  const outcome = schema["~standard"].validate(input);
  if (!isThenable(outcome)) return outcome;
  outcome.then(undefined, () => {});
  throw new TypeError("This schema is asynchronous: use validate, not validateSync");
}
