import { annotationsOf } from "../base/annotations.js";
import { isResult } from "../base/brand.js";
import { isThenable } from "../base/shapes.js";
import { toExceptionError } from "../errors/exception-error.js";
import { hasCode } from "../errors/match-error.js";
import type { AsyncResultMethods } from "./async-methods.js";
import type * as Public from "./async-result.js";
import { errorFrom } from "./error-source.js";
import { inherit, err, ok } from "./result-runtime.js";
import type { AnyResult, AwaitableResult, Result } from "./result.js";

type Callback<Returns = unknown> = (payload: unknown) => Returns;

/**
 * What `AsyncResultMethods` does at run time. The exact types and the documentation are there.
 *
 * Each step is one native `then`, so unhandled rejections and `AsyncLocalStorage` behave exactly as
 * they do for promises.
 */
class AsyncResult implements Record<keyof AsyncResultMethods, unknown> {
  declare readonly promise: Promise<AnyResult>;

  constructor(promise: Promise<AnyResult>) {
    this.promise = promise;
  }

  then<T>(
    onSettled?: (result: AnyResult) => T | PromiseLike<T>,
    onThrown?: Callback<T | PromiseLike<T>>,
  ): Promise<T> {
    return this.promise.then(
      // The usual path takes no promise more than it needs.
      (result) =>
        onSettled && isResult(result)
          ? onSettled(result)
          : this.promise.then(checked).then(onSettled, onThrown),
      onThrown,
    );
  }

  map(transform: Callback) {
    return step(this, (result) =>
      result.ok ? after(transform(result.value), (value) => inherit(result, ok(value))) : result,
    );
  }

  tryMap(transform: Callback, toError: Callback = toExceptionError) {
    return this.andThen((value) => capture(() => transform(value), toError));
  }

  mapErr(transform: Callback) {
    return step(this, (result) =>
      result.ok ? result : after(transform(result.error), (error) => inherit(result, err(error))),
    );
  }

  flatten() {
    return this.andThen((inner) => inner as AwaitableResult);
  }

  andThen(next: Callback<AwaitableResult>) {
    return step(this, (result) => (result.ok ? follow(result, next(result.value)) : result));
  }

  andThrough(next: Callback<AwaitableResult>) {
    return this.andThen((value) => after(next(value), (outcome) => outcome.map(() => value)));
  }

  and(other: AwaitableResult) {
    return this.andThen(hold(other));
  }

  ensure(test: Callback, error: unknown) {
    return step(this, (result) =>
      result.ok
        ? after(test(result.value), (passed) =>
            passed ? result : follow(result, after(errorFrom(error, result.value), err)),
          )
        : result,
    );
  }

  ensureAll(checks: readonly Callback<AwaitableResult>[]) {
    return step(this, async (result) => {
      if (!result.ok) return result;
      const outcomes = await Promise.all(checks.map(async (check) => check(result.value)));
      return result.ensureAll(outcomes.map((outcome) => () => checked(outcome)));
    });
  }

  orElse(handler: Callback<AwaitableResult>) {
    return step(this, (result) => (result.ok ? result : follow(result, handler(result.error))));
  }

  or(other: AwaitableResult) {
    return this.orElse(hold(other));
  }

  recover(codes: string | readonly string[], handler: Callback<AwaitableResult>) {
    return step(this, (result) =>
      !result.ok && hasCode(result.error, codes) ? follow(result, handler(result.error)) : result,
    );
  }

  tap(observer: Callback) {
    return step(this, (result) =>
      result.ok ? after(observer(result.value), () => result) : result,
    );
  }

  tapErr(observer: Callback) {
    return step(this, (result) =>
      result.ok ? result : after(observer(result.error), () => result),
    );
  }

  finally(observer: Callback) {
    return new AsyncResult(
      this.then(
        (result) => after(observer(result), () => result),
        (thrown: unknown) =>
          after(observer(undefined), () => {
            throw thrown;
          }),
      ),
    );
  }

  withMetadata(metadata: Record<string, unknown>) {
    return step(this, (result) => result.withMetadata(metadata));
  }

  withNote(note: string) {
    return step(this, (result) => result.withNote(note));
  }

  match(handlers: { ok: Callback; err: Callback }) {
    return this.then((result) => result.match(handlers));
  }

  unwrap(message?: string) {
    return this.then((result) => result.unwrap(message));
  }

  unwrapOrThrow() {
    return this.then((result) => result.unwrapOrThrow());
  }

  unwrapErr(message?: string) {
    return this.then((result) => result.unwrapErr(message));
  }

  unwrapOr(fallback: unknown) {
    return this.then((result) => result.unwrapOr(fallback));
  }

  unwrapOrElse(fallback: Callback) {
    return this.then((result) => result.unwrapOrElse(fallback));
  }

  toOption() {
    return this.then((result) => result.toOption());
  }

  toTuple() {
    return this.then((result) => result.toTuple());
  }

  toArray() {
    return this.then((result) => result.toArray());
  }

  toAsync() {
    return this;
  }

  [Symbol.asyncIterator]() {
    let iterator: Iterator<unknown, unknown> | undefined;
    return {
      next: () => this.then((result) => (iterator ??= result[Symbol.iterator]()).next()),
    };
  }
}

/** An `AsyncResult` over a native promise of a result, which it takes as it is. */
export function fromPromise<T, E>(promise: Promise<Result<T, E>>): Public.AsyncResult<T, E> {
  return new AsyncResult(promise) as never;
}

/** The native promise behind an `AsyncResult`, which the engine can wait for without calling `then`. */
export function unwrapped<T>(value: T): T | Promise<AnyResult> {
  // Not `instanceof`, which takes a tenth of the time of an async step to say no to a promise.
  return value?.constructor === AsyncResult ? (value as unknown as AsyncResult).promise : value;
}

/** Turns a throw or a rejection into a failure. A throw from `toError` is not caught. */
export async function capture(operation: () => unknown, toError: Callback): Promise<AnyResult> {
  try {
    return ok(await operation());
  } catch (thrown) {
    return err(await toError(thrown));
  }
}

function step(source: AsyncResult, next: (result: AnyResult) => AwaitableResult): AsyncResult {
  return new AsyncResult(source.then(next));
}

/**
 * Another library's result has no `ok`, and would pass for a failure. It is checked where it is
 * read, since checking it where a step returns it would cost every async step a promise.
 */
function checked(result: unknown): AnyResult {
  if (isResult(result)) return result;
  throw new TypeError("Expected a Result from a step");
}

/** Calls `next` at once on a plain value, so that a sync callback costs no extra promise. */
function after<T>(value: T | PromiseLike<T>, next: (value: T) => AwaitableResult): AwaitableResult {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

function follow(from: AnyResult, next: AwaitableResult): AwaitableResult {
  return annotationsOf(from)
    ? after(next, (result) => inherit(from, checked(result)))
    : unwrapped(next);
}

/**
 * The argument of `and` and `or` is already running. If it rejects before the chain gets to it,
 * that is the chain's rejection to report, and not an unhandled one.
 */
function hold(other: AwaitableResult): () => AwaitableResult {
  if (isThenable(other)) other.then(undefined, () => {});
  return () => other;
}
