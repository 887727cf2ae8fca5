// `@turnout/core/result`: the members of `Result` one by one. Any bundler can leave out the unused
// ones, and declaration files name their types through it.
export { isResult } from "./base/brand.js";
export { all, any, collect, partition, traverse, traverseAll } from "./collections/sync.js";
export { compose } from "./creation/compose.js";
export { attempt as try, fromNullable, fromTuple, okIf, wrap } from "./creation/sync.js";
export { equals } from "./equality/equals.js";
export { fn, gen } from "./generators/sync.js";
export { resultFromJSON as fromJSON } from "./stored/from-json.js";
