import { makeErrorClass, type ErrorStatics } from "./define-error.js";
import type { DomainError, DomainErrorOptions } from "./domain-error.js";
import type { ErrorKind } from "./kind.js";
import { withStackIfUnexpected } from "./stack.js";

interface MessageErrorClass<
  Code extends string,
  Kind extends ErrorKind,
> extends ErrorStatics<Code> {
  new (message?: string, options?: DomainErrorOptions): DomainError<Code, Kind, undefined>;
}

function builtIn<const Code extends string, Kind extends ErrorKind>(
  code: Code,
  kind: Kind,
  defaultMessage: string,
): MessageErrorClass<Code, Kind> {
  return class extends makeErrorClass<Code, Kind>(code, { kind, message: defaultMessage }) {
    override readonly message: string;

    constructor(message = defaultMessage, options?: DomainErrorOptions) {
      super(undefined, options);
      this.message = message;
    }
  };
}

/** The request could not be understood. 400. */
export class BadRequestError
  extends /* @__PURE__ */ builtIn("BadRequest", "bad-request", "The request is malformed") {}

/** The caller is not authenticated. 401. */
export class UnauthorizedError
  extends /* @__PURE__ */ builtIn("Unauthorized", "unauthorized", "Authentication is required") {}

/** The caller is authenticated, but lacks permission. 403. */
export class ForbiddenError
  extends /* @__PURE__ */ builtIn("Forbidden", "forbidden", "This is not allowed") {}

/** The requested resource does not exist. 404. */
export class NotFoundError extends /* @__PURE__ */ builtIn("NotFound", "not-found", "Not found") {}

/**
 * A `NotFoundError` that names what was looked for.
 *
 * @example
 * entityNotFound("User", 42).message; // "User 42 was not found"
 */
export function entityNotFound(entity: string, id: string | number | bigint): NotFoundError {
  return new NotFoundError(`${entity} ${id} was not found`, { context: { entity, id } });
}

/** The requested resource was removed permanently. 410. */
export class GoneError extends /* @__PURE__ */ builtIn("Gone", "gone", "No longer available") {}

/** The change conflicts with the current state. 409. */
export class ConflictError
  extends /* @__PURE__ */ builtIn(
    "Conflict",
    "conflict",
    "This conflicts with the current state",
  ) {}

/** A condition that the caller set, such as a version, does not hold. 412. */
export class PreconditionFailedError
  extends /* @__PURE__ */ builtIn(
    "PreconditionFailed",
    "precondition-failed",
    "A precondition failed",
  ) {}

/** The resource is locked. 423. */
export class LockedError
  extends /* @__PURE__ */ builtIn("Locked", "locked", "The resource is locked") {}

/** The input is well formed, and a rule of the domain forbids it. 422. */
export class BusinessRuleError
  extends /* @__PURE__ */ builtIn("BusinessRule", "business", "A business rule forbids this") {}

/** The caller has exceeded a rate limit. 429, transient. */
export class RateLimitedError
  extends /* @__PURE__ */ builtIn("RateLimited", "rate-limited", "Too many requests") {}

/** The caller cancelled the operation. 499. */
export class CancelledError
  extends /* @__PURE__ */ builtIn("Cancelled", "cancelled", "The operation was cancelled") {}

/** Something happened that the program did not plan for. 500. Without a `cause` it has a stack. */
export class UnexpectedError
  extends /* @__PURE__ */ withStackIfUnexpected(
    /* @__PURE__ */ builtIn("Unexpected", "unexpected", "An unexpected error occurred"),
  ) {}

/** A database or another service failed. 502. */
export class DependencyError
  extends /* @__PURE__ */ builtIn("Dependency", "dependency", "A dependency failed") {}

/** The work cannot be done right now. 503, transient. */
export class UnavailableError
  extends /* @__PURE__ */ builtIn("Unavailable", "unavailable", "Temporarily unavailable") {}

/** The work took too long. 504, transient. */
export class TimeoutError
  extends /* @__PURE__ */ builtIn("Timeout", "timeout", "The operation timed out") {}
