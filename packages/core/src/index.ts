export { err, ok } from "./outcomes/result-runtime.js";
export { Result } from "./namespaces/result.js";
export type { AnyResult, AwaitableResult, Err, ErrorOf, Ok, ValueOf } from "./outcomes/result.js";
export { isUnchanged, unchanged } from "./outcomes/unchanged.js";
export type { Unchanged } from "./outcomes/unchanged.js";
export type { EqualsOptions } from "./equality/equals.js";

export { errAsync, okAsync } from "./creation/async.js";
export { AsyncResult } from "./namespaces/async-result.js";
export type { TraverseContext, TraverseOptions } from "./collections/async-traverse.js";

export { none, some } from "./outcomes/option-runtime.js";
export { Option } from "./namespaces/option.js";
export type { AnyOption, None, Some, SomeOf } from "./outcomes/option.js";

export { AsyncOption } from "./namespaces/async-option.js";
export type { AwaitableOption } from "./async-option/methods.js";

export { rollbackOnErr } from "./rollback/rollback-on-err.js";
export type { RollbackGuard } from "./rollback/rollback-on-err.js";

export { isDomainError } from "./base/brand.js";
export * from "./errors/index.js";

export { errorFromJSON } from "./stored/from-json.js";
export type { FromJSONOptions } from "./stored/from-json.js";

export * from "./policy/index.js";
export type { TelemetryEvent, TelemetryListener } from "./telemetry/event.js";

// Inferred types mention these, so a library's declaration files have to be able to name them.
export type { Filled, KeyOf, MemberOf, Partition, ValuesOf } from "./collections/collection.js";
export type { CertainCodes, PossibleCodes } from "./outcomes/handled-codes.js";
export type { AnyError, ErrorSource, Unreachable } from "./outcomes/error-source.js";
export type { Fix } from "./outcomes/advice.js";
export type { Detected, IfGiven } from "./base/optional-argument.js";
export type { Gathered, ResultTuple } from "./outcomes/result-methods.js";
export type * from "./outcomes/hints.js";

// The namespaces' members are named through their own entries, which the compiler has to have read.
export type {} from "./async-option.js";
export type {} from "./async-result.js";
export type {} from "./option.js";
export type {} from "./result.js";
