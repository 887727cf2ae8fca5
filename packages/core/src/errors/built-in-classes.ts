import {
  BadRequestError,
  BusinessRuleError,
  CancelledError,
  ConflictError,
  DependencyError,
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
import { CombinedError } from "./combined-error.js";
import { DecodeError } from "./decode-error.js";
import type { InstanceOf } from "./define-error.js";
import { ExceptionError } from "./exception-error.js";
import { ValidationError } from "./validation-error.js";

export const BUILT_IN_CLASSES = [
  BadRequestError,
  UnauthorizedError,
  ForbiddenError,
  NotFoundError,
  GoneError,
  ConflictError,
  PreconditionFailedError,
  LockedError,
  BusinessRuleError,
  RateLimitedError,
  CancelledError,
  UnexpectedError,
  DependencyError,
  UnavailableError,
  TimeoutError,
  ValidationError,
  CombinedError,
  ExceptionError,
  DecodeError,
] as const;

/** Any of the errors that this package declares. */
export type BuiltInError = InstanceOf<(typeof BUILT_IN_CLASSES)[number]>;
