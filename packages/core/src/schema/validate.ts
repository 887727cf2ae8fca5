import { runOnStored, runSchema, runSchemaSync } from "../base/run-schema.js";
import type { OutputOf, SchemaOutcome, StandardSchema } from "../base/standard-schema.js";
import { ValidationError } from "../errors/validation-error.js";
import type { AsyncResult } from "../outcomes/async-result.js";
import { fromPromise } from "../outcomes/async-runtime.js";
import { err, ok } from "../outcomes/result-runtime.js";
import type { Result } from "../outcomes/result.js";
import { toIssues } from "./issues.js";

/**
 * Validates an input against any Standard Schema, synchronous or not, and gives its output or every
 * issue with its full path.
 *
 * @example
 * const user = await validate(z.object({ name: z.string() }), body);
 */
export function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): AsyncResult<OutputOf<Schema>, ValidationError> {
  return fromPromise(runSchema(schema, input).then(toResult));
}

/** `validate` for a schema with no async rules. Throws if a rule is async. */
export function validateSync<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): Result<OutputOf<Schema>, ValidationError> {
  return toResult(runSchemaSync(schema, input));
}

/** `validate` for a stored value, whose dates and BigInts the schema may expect as strings. */
export function validateStored<Schema extends StandardSchema>(
  schema: Schema,
  value: unknown,
): AsyncResult<OutputOf<Schema>, ValidationError> {
  return fromPromise(runOnStored(runSchema, schema, value).then(toResult));
}

function toResult<T>(outcome: SchemaOutcome<T>): Result<T, ValidationError> {
  return outcome.issues ? err(new ValidationError(toIssues(outcome.issues))) : ok(outcome.value);
}
