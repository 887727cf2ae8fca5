import type { AwaitableResult, ValidationError } from "@turnout/core";
import { validate, validateSync, type StandardSchema } from "@turnout/core/schema";
import { zodTraitsOf } from "./zod-traits.js";

export type Checker = (value: unknown) => AwaitableResult<unknown, ValidationError>;

/** Runs a schema: synchronously, and so by its library's fastest path, when it cannot need to wait. */
export function checkerOf(schema: StandardSchema): Checker {
  return isSynchronous(schema)
    ? (value) => validateSync(schema, value)
    : (value) => validate(schema, value);
}

function isSynchronous(schema: StandardSchema): boolean {
  switch (schema["~standard"].vendor) {
    case "zod":
      return zodTraitsOf(schema)?.runsUserCode === false;
    case "valibot":
      return (schema as { async?: boolean }).async === false;
    case "arktype":
      return true;
    default:
      return false;
  }
}
