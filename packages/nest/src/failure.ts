import { ExceptionError, isDomainError } from "@turnout/core";

/** A result's error on its way through Nest, which knows a failure only as a throw. */
export interface Failure {
  readonly error: unknown;
}

const failures = new WeakMap<object, Failure>();

/**
 * What to throw where a result cannot be returned, such as in a pipe. It is answered as if the
 * handler had returned this error, where any other throw is a bug.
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
export function failureIn(thrown: unknown): Failure | undefined {
  return failures.get(thrown as object);
}
