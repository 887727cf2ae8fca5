import type { ErrorBody, Problem } from "@turnout/core/http";
import { checkOptions } from "@turnout/core/integration";
import type { InputOf, StandardSchema } from "@turnout/core/schema";
import { refuser, type Refuse } from "../refuse.js";
import { checkSchema } from "./check-schema.js";

/** A custom format for an API's error responses, in place of problem details. */
export interface ErrorBodyDefinition<Schema extends StandardSchema = StandardSchema> extends Pick<
  ErrorBody,
  "mediaType"
> {
  /** What the body looks like, for OpenAPI. */
  readonly schema: Schema;
  /** Makes the body from the problem that would have been sent. */
  write(problem: Problem): InputOf<Schema>;
  /**
   * Finds an error's `code` and `data` in a body, for the client. Without it, the server sends a
   * declared error's `code` and `data` in a `Problem-Details` header.
   */
  read?(body: InputOf<Schema>): Pick<Problem, "code" | "detail" | "data" | "errors"> | undefined;
}

/** Carries a declared error to the client when the body cannot: its problem, as percent-encoded JSON. */
export const PROBLEM_HEADER = "problem-details";

/**
 * Defines a custom error format, for a contract's `errorBody`. Pass it to the adapter as well, for
 * the failures that belong to no endpoint.
 *
 * @example
 * const errorBody = defineErrorBody({
 *   schema: z.object({ message: z.string() }),
 *   write: ({ detail, title }) => ({ message: detail ?? title }),
 * });
 */
export function defineErrorBody<Schema extends StandardSchema>(
  definition: ErrorBodyDefinition<Schema>,
): ErrorBodyDefinition<Schema> {
  checkErrorBody(definition, refuser("defineErrorBody"));
  return definition;
}

export function checkErrorBody(errorBody: ErrorBodyDefinition, refuse: Refuse): void {
  const rules = { schema: null, mediaType: null, write: "function", read: "function" } as const;
  checkOptions(errorBody, rules, refuse.subject);
  checkSchema(errorBody.schema, "the schema of an error body", refuse);
  if (!errorBody.write) refuse("an error body needs a write function");
}
