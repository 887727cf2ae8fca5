import type { AsyncResult } from "../outcomes/async-result.js";
import type { AnyError, ErrorSource } from "../outcomes/error-source.js";
import type { AnyOption, SomeOf } from "../outcomes/option.js";
import type { AsyncOption } from "../namespaces/async-option.js";

type Awaitable<T> = T | PromiseLike<T>;

/** An option, an `AsyncOption` or a promise of an option. */
export type AwaitableOption = Awaitable<AnyOption>;

/** The methods of `AsyncOption`. Every callback may be sync or async. */
export interface AsyncOptionMethods<out T> {
  /** Transforms the value. */
  map<U>(transform: (value: T) => Awaitable<U>): AsyncOption<U>;
  /** Chains a step that returns an option. The step is skipped for `none`. */
  andThen<N extends AwaitableOption>(next: (value: T) => N): AsyncOption<SomeOf<Awaited<N>>>;
  /** Keeps the value only if it passes a type guard, which narrows it. */
  filter<U extends T>(guard: (value: T) => value is U): AsyncOption<U>;
  /** Keeps the value only if it passes a test. */
  filter(test: (value: T) => Awaitable<boolean>): AsyncOption<T>;
  /** This option if it has a value, otherwise the option that `fallback` returns. */
  orElse<N extends AwaitableOption>(fallback: () => N): AsyncOption<T | SomeOf<Awaited<N>>>;

  /** Runs and awaits a side effect on the value. The option is unchanged. */
  tap(observer: (value: T) => unknown): AsyncOption<T>;
  /** Runs and awaits a side effect when there is no value. The option is unchanged. */
  tapNone(observer: () => unknown): AsyncOption<T>;

  /** Calls the handler that matches the outcome, and resolves to its return value. */
  match<A, B>(handlers: {
    some: (value: T) => Awaitable<A>;
    none: () => Awaitable<B>;
  }): Promise<A | B>;
  /** The value. Rejects with an `UnwrapError` for `none`. */
  unwrap(message?: string): Promise<T>;
  /** The value, or the fallback. */
  unwrapOr<U = T>(fallback: U): Promise<T | U>;
  /** The value, or what `fallback` returns. */
  unwrapOrElse<U>(fallback: () => Awaitable<U>): Promise<T | U>;
  /** The value as a success, or `error` when there is none. */
  toResult<const E extends AnyError>(error: ErrorSource<E, [], Awaitable<E>>): AsyncResult<T, E>;
  /** The value, or `null`. */
  toNullable(): Promise<T | null>;
}
