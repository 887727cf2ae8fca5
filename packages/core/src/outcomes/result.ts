import type { Result } from "../namespaces/result.js";
import type { AsyncResult } from "./async-result.js";
import type { ResultMethods } from "./result-methods.js";

// TypeScript joins a type and a value of one name only within one module, so the type is declared
// beside its namespace object. Nothing of that module is loaded from here.
export type { Result };

/** A success. */
export interface Ok<out T> extends ResultMethods {
  /** Narrows a result to the case that has `value`. */
  readonly ok: true;
  /** What the operation produced. */
  readonly value: T;
  /** Whether this is a success. Narrows like `.ok`. */
  isOk(): this is Ok<T>;
  /** Whether this is a failure. Narrows like `!.ok`. */
  isErr(): this is never;
  /** Lets `yield*` unwrap the value inside `fn` and `gen`. */
  [Symbol.iterator](): Iterator<never, T>;
}

/** A failure. */
export interface Err<out E> extends ResultMethods {
  /** Narrows a result to the case that has `error`. */
  readonly ok: false;
  /** Why the operation failed. */
  readonly error: E;
  /** Whether this is a success. Narrows like `.ok`. */
  isOk(): this is never;
  /** Whether this is a failure. Narrows like `!.ok`. */
  isErr(): this is Err<E>;
  /** Lets `yield*` return the failure early from `fn` and `gen`. */
  [Symbol.iterator](): Iterator<Err<E>, never>;
}

/** Any result: the constraint for code that is generic in a whole result. */
export type AnyResult = Ok<unknown> | Err<unknown>;

/** A result, an `AsyncResult` or a promise of a result: what every async API accepts. */
export type AwaitableResult<T = unknown, E = unknown> = Result<T, E> | PromiseLike<Result<T, E>>;

// Ruling out the other case first saves the compiler from comparing `Ok` and `Err` member by member.
// Likewise, an `AsyncResult` is read by its type arguments, far faster than through its `then`.
type Succeeded = { readonly ok: true };
type Failed = { readonly ok: false };

/** The success type of a result, an `AsyncResult` or a promise of a result. */
export type ValueOf<R> = R extends Failed
  ? never
  : R extends Ok<infer T>
    ? T
    : R extends AsyncResult<infer T, unknown>
      ? T
      : R extends PromiseLike<infer Settled>
        ? Settled extends Ok<infer T>
          ? T
          : never
        : never;

/** The error type of a result, an `AsyncResult` or a promise of a result. */
export type ErrorOf<R> = R extends Succeeded
  ? never
  : R extends Err<infer E>
    ? E
    : R extends AsyncResult<unknown, infer E>
      ? E
      : R extends PromiseLike<infer Settled>
        ? Settled extends Err<infer E>
          ? E
          : never
        : never;
