import { ExceptionError, isDomainError } from "@turnout/core";

/** By the exception that stands for each, since Nest only handles failures that are thrown. */
const failures = new WeakMap<object, { error: unknown }>();

/**
 * Wraps an error to throw where a result cannot be returned, such as in a pipe. The response is the
 * same as if the handler had returned the error. Any other throw counts as a bug.
 *
 * @example
 * return parse(schema, value).unwrapOrElse((error) => { throw toException(error); });
 */
export function toException(error: unknown): Error {
  // A copy, so that interceptors see the error's class, and a later throw of a constant is a bug.
  const exception = isDomainError(error) ? error.withCause(error.cause) : new ExceptionError(error);
  failures.set(exception, { error });
  return exception;
}

/** The failure that a thrown value stands for, if `toException` made it. */
export function failureIn(thrown: unknown): { readonly error: unknown } | undefined {
  return failures.get(thrown as object);
}
