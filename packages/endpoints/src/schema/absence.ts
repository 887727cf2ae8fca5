import type { Result } from "@turnout/core";
import { trySync } from "@turnout/core/integration";
import { validateSync, type StandardSchema } from "@turnout/core/schema";

// JSON Schema has no way to say that a whole value is optional, so the schema itself is asked.

/** Whether a schema accepts `undefined`. */
export function acceptsNothing(schema: StandardSchema): boolean {
  return parseNothing(schema).ok;
}

/** Whether a schema lets `undefined` through, rather than filling in a default. */
export function producesNothing(schema: StandardSchema): boolean {
  return parseNothing(schema).isOkAnd((value) => value === undefined);
}

/** A schema that is asynchronous, or that throws, is taken to need a value. */
function parseNothing(schema: StandardSchema): Result<unknown> {
  return trySync(() => validateSync(schema, undefined)).flatten();
}
