import type { AsyncResult, Result, ValidationError } from "@turnout/core";
import { messageOf } from "@turnout/core/integration";
import { validate, validateSync, type StandardSchema } from "@turnout/core/schema";
import type { $ZodType, output } from "zod/v4/core";

/** A schema of zod 3. Those of zod 4 have an `_output` too, but no `_parse`. */
interface Zod3Schema extends StandardSchema {
  readonly _output: unknown;
  _parse(input: never): unknown;
}

/** What either zod throws on meeting an async rule. zod 3 has no class for it. */
const MET_ASYNC_RULE = /during synchronous parse|^Synchronous parse encountered promise/;

/** The output of a zod 3 schema, or a `ValidationError` that has every issue with its full path. */
export function parse<Schema extends Zod3Schema>(
  schema: Schema,
  input: unknown,
): Result<Schema["_output"], ValidationError>;
/**
 * The schema's output, or a `ValidationError` that has every issue with its full path.
 *
 * @example
 * const order = parse(z.object({ sku: z.string() }), request.body);
 */
export function parse<Schema extends $ZodType>(
  schema: Schema,
  input: unknown,
): Result<output<Schema>, ValidationError>;
export function parse(schema: StandardSchema, input: unknown): Result<unknown, ValidationError> {
  try {
    return validateSync(schema, input);
  } catch (cause) {
    if (!MET_ASYNC_RULE.test(messageOf(cause))) throw cause;
    throw new TypeError("This schema has async rules: use parseAsync, not parse", { cause });
  }
}

/** `parse` for a zod 3 schema with async refinements or transforms. Each of them runs once. */
export function parseAsync<Schema extends Zod3Schema>(
  schema: Schema,
  input: unknown,
): AsyncResult<Schema["_output"], ValidationError>;
/** `parse` for a schema with async refinements or transforms. Each of them runs once. */
export function parseAsync<Schema extends $ZodType>(
  schema: Schema,
  input: unknown,
): AsyncResult<output<Schema>, ValidationError>;
export function parseAsync(
  schema: StandardSchema,
  input: unknown,
): AsyncResult<unknown, ValidationError> {
  return validate(schema, input);
}
