import { isResult } from "../base/brand.js";
import type { DomainError } from "../errors/domain-error.js";
import type { Err, Ok } from "../outcomes/result.js";
import { all, any, collect, partition, traverse, traverseAll } from "../collections/sync.js";
import { compose } from "../creation/compose.js";
import { attempt, fromNullable, fromTuple, okIf, wrap } from "../creation/sync.js";
import { equals } from "../equality/equals.js";
import { fn, gen } from "../generators/sync.js";
import { resultFromJSON } from "../stored/from-json.js";

/** The outcome of an operation that can fail: a value or an error. */
export type Result<T, E = DomainError> = Ok<T> | Err<E>;

/** Functions that create, combine and compare results. */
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
