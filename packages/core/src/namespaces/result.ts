import type { DomainError } from "../2-errors/domain-error.js";
import type { Err, Ok } from "../3-outcomes/result.js";
import * as members from "./result-members.js";

/** The outcome of an operation that can fail: a value or an error. */
export type Result<T, E = DomainError> = Ok<T> | Err<E>;

/** Ways to make, combine and compare results. */
export const Result = {
  try: members.try,
  wrap: members.wrap,
  fromNullable: members.fromNullable,
  fromTuple: members.fromTuple,
  fromJSON: members.fromJSON,
  okIf: members.okIf,
  all: members.all,
  collect: members.collect,
  any: members.any,
  partition: members.partition,
  traverse: members.traverse,
  traverseAll: members.traverseAll,
  compose: members.compose,
  fn: members.fn,
  gen: members.gen,
  equals: members.equals,
  isResult: members.isResult,
} as const;
