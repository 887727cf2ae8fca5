import { isOption } from "../1-base/brand.js";
import type { None, Some } from "../3-outcomes/option.js";
import { all } from "../4-operations/collections/options.js";
import { find, first, fromNullable, get, last, single } from "../4-operations/creation/lookups.js";
import { optionsEqual } from "../4-operations/equality/equals.js";
import { fn, gen } from "../4-operations/generators/options.js";
import { optionFromJSON } from "../4-operations/stored/from-json.js";

/** A value that may be absent, where absence is not a failure. */
export type Option<T> = Some<T> | None;

/** Ways to make, find, combine and compare options. */
export const Option = {
  fromNullable,
  fromJSON: optionFromJSON,
  first,
  last,
  single,
  find,
  get,
  all,
  fn,
  gen,
  equals: optionsEqual,
  isOption,
} as const;
