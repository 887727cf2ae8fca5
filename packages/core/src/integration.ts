export { notify } from "./1-base/notify.js";
export { asPlainJson } from "./1-base/plain-json.js";
export { isThenable } from "./1-base/shapes.js";
export * from "./2-errors/for-satellites.js";
export * from "./5-http/serving/for-satellites.js";
export * from "./5-http/reading/for-satellites.js";
export * from "./6-integration/assertions/for-satellites.js";
export * from "./6-integration/server/for-satellites.js";
export * from "./6-integration/mounting/for-satellites.js";

// Members of the namespace objects, one by one: a bundler may keep the whole of an object that is used.
export { isOption, isResult } from "./1-base/brand.js";
export { from as asyncFrom, attempt as tryAsync } from "./4-operations/creation/async.js";
export { fromNullable as optionFromNullable } from "./4-operations/creation/lookups.js";
export { attempt as trySync } from "./4-operations/creation/sync.js";
export {
  optionFromJSON,
  readStoredResult,
  resultFromJSON,
} from "./4-operations/stored/from-json.js";
export { fromPromise as asyncOf, unwrapped as promiseOf } from "./3-outcomes/async-runtime.js";
export { expectResult } from "./3-outcomes/expect-result.js";
export { validateStored } from "./4-operations/schema/validate.js";
