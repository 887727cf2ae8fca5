import { isOption } from "../base/brand.js";
import type { None, Some } from "../outcomes/option.js";
import { all } from "../collections/options.js";
import { find, first, fromNullable, get, last, single } from "../creation/lookups.js";
import { optionsEqual } from "../equality/equals.js";
import { fn, gen } from "../generators/options.js";
import { optionFromJSON } from "../stored/from-json.js";

/** A value that may be absent, where absence is not a failure. */
export type Option<T> = Some<T> | None;

/** Functions that create, find, combine and compare options. */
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
