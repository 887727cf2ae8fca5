export { checkOptions } from "./base/check-options.js";
export type { OptionRule, OptionRules } from "./base/check-options.js";
export { onAbort } from "./base/on-abort.js";
export { notify } from "./base/notify.js";
export { asPlainJson } from "./base/plain-json.js";
export { isThenable } from "./base/shapes.js";
export * from "./errors/for-satellites.js";
export * from "./http/serving/for-satellites.js";
export * from "./http/reading/for-satellites.js";
export * from "./assertions/for-satellites.js";
export * from "./server/for-satellites.js";
export * from "./mounting/for-satellites.js";

// Members of the namespace objects, one by one: a bundler may keep the whole of an object that is used.
export { isOption, isResult } from "./base/brand.js";
export { from as asyncFrom, attempt as tryAsync } from "./creation/async.js";
export { fromNullable as optionFromNullable } from "./creation/lookups.js";
export { attempt as trySync } from "./creation/sync.js";
export { optionFromJSON, readStoredResult, resultFromJSON } from "./stored/from-json.js";
export { fromPromise as asyncOf, unwrapped as promiseOf } from "./outcomes/async-runtime.js";
export { expectResult } from "./outcomes/expect-result.js";
export { validateStored } from "./schema/validate.js";
