export { defineError } from "./define-error.js";
export type { DefinedError, ErrorClass, ErrorDefinition, InstanceOf } from "./define-error.js";
export { captureErrorStacks, DomainError } from "./domain-error.js";
export type { DomainErrorOptions } from "./domain-error.js";
export type { ErrorKind } from "./kind.js";
export {
  BadRequestError,
  BusinessRuleError,
  CancelledError,
  ConflictError,
  DependencyError,
  entityNotFound,
  ForbiddenError,
  GoneError,
  LockedError,
  NotFoundError,
  PreconditionFailedError,
  RateLimitedError,
  TimeoutError,
  UnauthorizedError,
  UnavailableError,
  UnexpectedError,
} from "./built-in.js";
export type { BuiltInError } from "./built-in-classes.js";
export { CombinedError } from "./combined-error.js";
export { ExceptionError } from "./exception-error.js";
export { IdempotencyInProgressError, IdempotencyKeyReusedError } from "./idempotency.js";
export { UnwrapError } from "./unwrap-error.js";
export { ValidationError } from "./validation-error.js";
export type { Issue } from "./validation-error.js";
export { causeChain, findCause, rootCause } from "./causes.js";
export { isServerError, isTransient } from "./classify.js";
export { describeError } from "./describe.js";
export { matchError } from "./match-error.js";
export { DecodeError } from "./decode-error.js";

// Inferred types mention these, so a library's declaration files have to be able to name them.
export type { CodeOf, WithCode, WithoutCode } from "./match-error.js";
export type { NestedMembers } from "./combined-error.js";
