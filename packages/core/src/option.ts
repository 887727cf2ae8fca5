// `@turnout/core/option`: the members of `Option` one by one. Any bundler can leave out the unused
// ones, and declaration files name their types through it.
export { isOption } from "./1-base/brand.js";
export { all } from "./4-operations/collections/options.js";
export { find, first, fromNullable, get, last, single } from "./4-operations/creation/lookups.js";
export { optionsEqual as equals } from "./4-operations/equality/equals.js";
export { fn, gen } from "./4-operations/generators/options.js";
export { optionFromJSON as fromJSON } from "./4-operations/stored/from-json.js";
