import type { StandardSchema } from "./standard-schema.js";

/** Lets the built-in errors check their stored data without a schema library. */
export function schemaFromGuard<T>(
  guard: (value: unknown) => value is T,
): StandardSchema<unknown, T> {
  const validate = (value: unknown) => (guard(value) ? { value } : { issues: [] });
  return { "~standard": { version: 1, vendor: "turnout", validate } };
}
