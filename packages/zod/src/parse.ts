import type { AsyncResult, Result, ValidationError } from "@turnout/core";
import { validate, validateSync } from "@turnout/core/schema";
import { $ZodAsyncError, type $ZodType, type output } from "zod/v4/core";

/**
 * The schema's output, or a `ValidationError` that has every issue with its full path.
 *
 * @example
 * const order = parse(z.object({ sku: z.string() }), request.body);
 */
export function parse<Schema extends $ZodType>(
  schema: Schema,
  input: unknown,
): Result<output<Schema>, ValidationError> {
  try {
    return validateSync(schema, input) as Result<output<Schema>, ValidationError>;
  } catch (cause) {
    if (!(cause instanceof $ZodAsyncError)) throw cause;
    throw new TypeError("This schema has async rules: use parseAsync, not parse", { cause });
  }
}

/** `parse` for a schema with async refinements or transforms. Each of them runs once. */
export function parseAsync<Schema extends $ZodType>(
  schema: Schema,
  input: unknown,
): AsyncResult<output<Schema>, ValidationError> {
  return validate(schema, input) as AsyncResult<output<Schema>, ValidationError>;
}
