import { asPlainJson } from "./plain-json.js";
import { isThenable } from "./shapes.js";
import type { SchemaIssue, SchemaOutcome, StandardSchema } from "./standard-schema.js";

type Checked = SchemaOutcome<unknown>;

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

function fromZod(outcome: ZodOutcome): Checked {
  return outcome.success ? { value: outcome.data } : { issues: outcome.error.issues };
}

export async function runSchema(schema: StandardSchema, input: unknown): Promise<Checked> {
  return isZod(schema)
    ? fromZod(await schema.safeParseAsync(input))
    : schema["~standard"].validate(input);
}

export function runSchemaSync(schema: StandardSchema, input: unknown): Checked {
  if (isZod(schema)) return fromZod(schema.safeParse(input));
  const outcome = schema["~standard"].validate(input);
  if (!isThenable(outcome)) return outcome;
  outcome.then(undefined, () => {});
  throw new TypeError("This schema is asynchronous: use validate, not validateSync");
}

/**
 * Checks a value out of storage with `runSchema` or `runSchemaSync`: as it is, and then as plain
 * JSON, since a schema that was written for JSON wants its dates and BigInts as text.
 */
export function runOnStored<Outcome extends Checked | Promise<Checked>>(
  run: (schema: StandardSchema, input: unknown) => Outcome,
  schema: StandardSchema,
  value: unknown,
): Outcome {
  const orAsJson = (outcome: Checked) =>
    outcome.issues ? run(schema, asPlainJson(value)) : outcome;
  const first: Checked | Promise<Checked> = run(schema, value);
  return (first instanceof Promise ? first.then(orAsJson) : orAsJson(first)) as Outcome;
}
