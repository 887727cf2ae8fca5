import type { ErrorKind } from "@turnout/core";

/** An error as plain data. Members that the error does not have are left out. */
export interface SerializedError {
  /** The name of its class. */
  readonly type?: string;
  /** Its `code`. Native errors have them too, such as `ECONNREFUSED`. */
  readonly code?: string | number;
  /** The `kind` of a `DomainError`. */
  readonly kind?: ErrorKind;
  /** Its message, or the text of a primitive that was used as an error. */
  readonly message?: string;
  /** Its stack. A `DomainError` has none, but the exception that caused it does. */
  readonly stack?: string;
  /** The `retryAfterMs` of a `DomainError`. */
  readonly retryAfterMs?: number;
  /** The `context` of a `DomainError`. */
  readonly context?: unknown;
  /** The `data` of a `DomainError`, or the whole of an object that is not an `Error`. */
  readonly data?: unknown;
  /** The cause chain, nearest first. It is a flat list, so that one redaction path covers them all. */
  readonly causes?: readonly SerializedError[];
  /** How many causes were left out, from the middle of the chain. */
  readonly causesOmitted?: number;
  /** The members of a `CombinedError` or an `AggregateError`. */
  readonly errors?: readonly SerializedError[];
  /** How many members were left out, from the end. */
  readonly errorsOmitted?: number;
}
