export { err, ok } from "./result/implementation.js";
export { Result } from "./result/result.js";
export type { AnyResult, AwaitableResult, Err, ErrorOf, Ok, ValueOf } from "./result/result.js";
export type { EqualsOptions } from "./result/equality.js";

export { AsyncResult } from "./async/async-result.js";
export type { TraverseContext, TraverseOptions } from "./collections/async-traverse.js";

export { none, some } from "./option/implementation.js";
export { Option } from "./option/option.js";
export type { AnyOption, None, Some, SomeOf } from "./option/option.js";

export { isDomainError } from "./brand.js";
export { defineError } from "./errors/define-error.js";
export type {
  DefinedError,
  ErrorClass,
  ErrorDefinition,
  InstanceOf,
} from "./errors/define-error.js";
export { captureErrorStacks, DomainError } from "./errors/domain-error.js";
export type { DomainErrorOptions } from "./errors/domain-error.js";
export type { ErrorKind } from "./errors/kind.js";
export {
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
} from "./errors/built-in.js";
export type { BuiltInError } from "./errors/built-in-classes.js";
export { CombinedError } from "./errors/combined-error.js";
export { ExceptionError } from "./errors/exception-error.js";
export { UnwrapError } from "./errors/unwrap-error.js";
export { ValidationError } from "./errors/validation-error.js";
export type { Issue } from "./errors/validation-error.js";
export { causeChain, findCause, rootCause } from "./errors/causes.js";
export { isServerError, isTransient } from "./errors/classify.js";
export { describeError } from "./errors/describe.js";
export { matchError } from "./errors/match-error.js";

export { DecodeError } from "./json/decode-error.js";
export { errorFromJSON } from "./json/from-json.js";
export type { FromJSONOptions } from "./json/from-json.js";

export type { Policy, PolicyContext, PolicyRunOptions } from "./policy/policy.js";
export type { TelemetryEvent, TelemetryListener } from "./telemetry/event.js";

// Inferred types mention these, so a library's declaration files have to be able to name them.
export type { Filled, KeyOf, MemberOf, Partition, ValuesOf } from "./collections/collection.js";
export type { CodeOf, WithCode, WithoutCode } from "./errors/match-error.js";
export type { Gathered, ResultTuple } from "./result/methods.js";
