// `@turnout/core/async-result`: the members of `AsyncResult` one by one. Any bundler can leave out the unused
// ones, and declaration files name their types through it.
export { traverse, traverseAll } from "./collections/async-traverse.js";
export { all, any, collect, partition } from "./collections/async.js";
export { attempt as try, compose, from, wrap } from "./creation/async.js";
export { fn, gen } from "./generators/async.js";
