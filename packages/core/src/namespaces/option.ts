import type { None, Some } from "../3-outcomes/option.js";
import * as members from "./option-members.js";

/** A value that may be absent, where absence is not a failure. */
export type Option<T> = Some<T> | None;

/** Ways to make, find, combine and compare options. */
export const Option = {
  fromNullable: members.fromNullable,
  fromJSON: members.fromJSON,
  first: members.first,
  last: members.last,
  single: members.single,
  find: members.find,
  get: members.get,
  all: members.all,
  fn: members.fn,
  gen: members.gen,
  equals: members.equals,
  isOption: members.isOption,
} as const;
