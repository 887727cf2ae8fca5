// `@turnout/core/result`: the members of `Result` one by one. Any bundler can leave out the unused
// ones, and declaration files name their types through it.
export { isResult } from "./1-base/brand.js";
export {
  all,
  any,
  collect,
  partition,
  traverse,
  traverseAll,
} from "./4-operations/collections/sync.js";
export { compose } from "./4-operations/creation/compose.js";
export {
  attempt as try,
  fromNullable,
  fromTuple,
  okIf,
  wrap,
} from "./4-operations/creation/sync.js";
export { equals } from "./4-operations/equality/equals.js";
export { fn, gen } from "./4-operations/generators/sync.js";
export { resultFromJSON as fromJSON } from "./4-operations/stored/from-json.js";
