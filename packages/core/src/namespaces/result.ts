import { isResult } from "../1-base/brand.js";
import type { DomainError } from "../2-errors/domain-error.js";
import type { Err, Ok } from "../3-outcomes/result.js";
import {
  all,
  any,
  collect,
  partition,
  traverse,
  traverseAll,
} from "../4-operations/collections/sync.js";
import { compose } from "../4-operations/creation/compose.js";
import { attempt, fromNullable, fromTuple, okIf, wrap } from "../4-operations/creation/sync.js";
import { equals } from "../4-operations/equality/equals.js";
import { fn, gen } from "../4-operations/generators/sync.js";
import { resultFromJSON } from "../4-operations/stored/from-json.js";

/** The outcome of an operation that can fail: a value or an error. */
export type Result<T, E = DomainError> = Ok<T> | Err<E>;

/** Ways to make, combine and compare results. */
export const Result = {
  try: attempt,
  wrap,
  fromNullable,
  fromTuple,
  fromJSON: resultFromJSON,
  okIf,
  all,
  collect,
  any,
  partition,
  traverse,
  traverseAll,
  compose,
  fn,
  gen,
  equals,
  isResult,
} as const;
