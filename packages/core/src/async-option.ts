// `@turnout/core/async-option`: the members of `AsyncOption` one by one. Any bundler can leave out the unused
// ones, and declaration files name their types through it.
export { from, fromNullable } from "./async-option/runtime.js";
