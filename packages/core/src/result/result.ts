import { isResult } from "../brand.js";
import { all, any, collect, partition, traverse, traverseAll } from "../collections/sync.js";
import type { DomainError } from "../errors/domain-error.js";
import { resultFromJSON } from "../json/from-json.js";
import { compose } from "./compose.js";
import { attempt, fromNullable, fromTuple, okIf } from "./creation.js";
import { equals } from "./equality.js";
import { fn, gen } from "./generators.js";
import type { ResultMethods } from "./methods.js";

/** A success. */
export interface Ok<out T> extends ResultMethods {
  /** Narrows a result to the case that has `value`. */
  readonly ok: true;
  /** What the operation produced. */
  readonly value: T;
  /** Lets `yield*` unwrap the value inside `fn` and `gen`. */
  [Symbol.iterator](): Iterator<never, T>;
}

/** A failure. */
export interface Err<out E> extends ResultMethods {
  /** Narrows a result to the case that has `error`. */
  readonly ok: false;
  /** Why the operation failed. */
  readonly error: E;
  /** Lets `yield*` leave `fn` and `gen` early. */
  [Symbol.iterator](): Iterator<Err<E>, never>;
}

/** The outcome of an operation that can fail: a value or an error. */
export type Result<T, E = DomainError> = Ok<T> | Err<E>;

/** Any result: the constraint for code that is generic in a whole result. */
export type AnyResult = Ok<unknown> | Err<unknown>;

/** A result, an `AsyncResult` or a promise of a result: what every async API accepts. */
export type AwaitableResult<T = unknown, E = unknown> = Result<T, E> | PromiseLike<Result<T, E>>;

/** The success type of a result, an `AsyncResult` or a promise of a result. */
export type ValueOf<R> =
  R extends Ok<infer T>
    ? T
    : R extends PromiseLike<infer Settled>
      ? Settled extends Ok<infer T>
        ? T
        : never
      : never;

/** The error type of a result, an `AsyncResult` or a promise of a result. */
export type ErrorOf<R> =
  R extends Err<infer E>
    ? E
    : R extends PromiseLike<infer Settled>
      ? Settled extends Err<infer E>
        ? E
        : never
      : never;

/** Ways to make, combine and compare results. */
export const Result = {
  try: attempt,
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
