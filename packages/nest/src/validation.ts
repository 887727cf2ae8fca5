import { ValidationError, type Issue } from "@turnout/core";
import { toException } from "./failure.js";

/** What is used of class-validator's `ValidationError`. */
interface FieldErrors {
  readonly property?: string | undefined;
  readonly constraints?: Readonly<Record<string, string>> | undefined;
  readonly children?: readonly FieldErrors[] | undefined;
}

/**
 * For `ValidationPipe`: makes its failure a `ValidationError`, with an exact pointer and the name of
 * the constraint for each issue.
 *
 * @example
 * app.useGlobalPipes(new ValidationPipe({ exceptionFactory: validationException }));
 */
export function validationException(errors: readonly FieldErrors[]): Error {
  return toException(new ValidationError(errors.flatMap((field) => issuesOf(field, []))));
}

function issuesOf(field: FieldErrors, parent: Issue["path"]): Issue[] {
  const { property, constraints = {}, children = [] } = field;
  // A value that is no object at all has an error without a property.
  const path = property === undefined ? parent : [...parent, property];
  return [
    ...Object.entries(constraints).map(([code, message]) => ({ path, message, code })),
    ...children.flatMap((child) => issuesOf(child, path)),
  ];
}
