// `@turnout/core/option`: the members of `Option` one by one. Any bundler can leave out the unused
// ones, and declaration files name their types through it.
export { isOption } from "./base/brand.js";
export { all } from "./collections/options.js";
export { find, first, fromNullable, get, last, single } from "./creation/lookups.js";
export { optionsEqual as equals } from "./equality/equals.js";
export { fn, gen } from "./generators/options.js";
export { optionFromJSON as fromJSON } from "./stored/from-json.js";
