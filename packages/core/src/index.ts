export { err, ok } from "./3-outcomes/result-runtime.js";
export { Result } from "./namespaces/result.js";
export type { AnyResult, AwaitableResult, Err, ErrorOf, Ok, ValueOf } from "./3-outcomes/result.js";
export { isUnchanged, unchanged } from "./3-outcomes/unchanged.js";
export type { Unchanged } from "./3-outcomes/unchanged.js";
export type { EqualsOptions } from "./4-operations/equality/equals.js";

export { errAsync, okAsync } from "./4-operations/creation/async.js";
export { AsyncResult } from "./namespaces/async-result.js";
export type {
  TraverseContext,
  TraverseOptions,
} from "./4-operations/collections/async-traverse.js";

export { none, some } from "./3-outcomes/option-runtime.js";
export { Option } from "./namespaces/option.js";
export type { AnyOption, None, Some, SomeOf } from "./3-outcomes/option.js";

export { AsyncOption } from "./namespaces/async-option.js";
export type { AwaitableOption } from "./4-operations/async-option/methods.js";

export { rollbackOnErr } from "./4-operations/rollback/rollback-on-err.js";
export type { RollbackGuard } from "./4-operations/rollback/rollback-on-err.js";

export { isDomainError } from "./1-base/brand.js";
export * from "./2-errors/index.js";

export { errorFromJSON } from "./4-operations/stored/from-json.js";
export type { FromJSONOptions } from "./4-operations/stored/from-json.js";

export * from "./6-integration/policy/index.js";
export type { TelemetryEvent, TelemetryListener } from "./6-integration/telemetry/event.js";

// Inferred types mention these, so a library's declaration files have to be able to name them.
export type {
  Filled,
  KeyOf,
  MemberOf,
  Partition,
  ValuesOf,
} from "./4-operations/collections/collection.js";
export type { CertainCodes, PossibleCodes } from "./3-outcomes/handled-codes.js";
export type { AnyError, ErrorSource } from "./3-outcomes/error-source.js";
export type { Gathered, ResultTuple } from "./3-outcomes/result-methods.js";
export type * from "./3-outcomes/hints.js";

// The namespaces' members are named through their own entries, which the compiler has to have read.
export type {} from "./async-option.js";
export type {} from "./async-result.js";
export type {} from "./option.js";
export type {} from "./result.js";
