import { isOption } from "../base/brand.js";
import { fromPromise } from "../outcomes/async-runtime.js";
import { errorFrom } from "../outcomes/error-source.js";
import { none, some } from "../outcomes/option-runtime.js";
import type { AnyOption, SomeOf } from "../outcomes/option.js";
import { err, ok } from "../outcomes/result-runtime.js";
import type * as Public from "../namespaces/async-option.js";
import { fromNullable as optionOf } from "../creation/lookups.js";
import type { AsyncOptionMethods, AwaitableOption } from "./methods.js";

type Callback = (value: unknown) => unknown;

/** What `AsyncOptionMethods` does at run time. The exact types and the documentation are there. */
class AsyncOption implements Record<keyof AsyncOptionMethods<unknown>, unknown> {
  readonly #promise: Promise<AnyOption>;

  constructor(option: unknown) {
    this.#promise = Promise.resolve(option).then(expectOption);
  }

  then(onSettled?: Callback, onThrown?: Callback) {
    return this.#promise.then(onSettled, onThrown);
  }

  map(transform: Callback) {
    return this.andThen(async (value) => some(await transform(value)));
  }

  andThen(next: Callback) {
    return new AsyncOption(this.match({ some: next, none: () => none }));
  }

  filter(test: Callback) {
    return this.andThen(async (value) => ((await test(value)) ? some(value) : none));
  }

  orElse(fallback: () => unknown) {
    return new AsyncOption(this.match({ some, none: fallback }));
  }

  tap(observer: Callback) {
    return this.andThen(async (value) => {
      await observer(value);
      return some(value);
    });
  }

  tapNone(observer: () => unknown) {
    return this.orElse(async () => {
      await observer();
      return none;
    });
  }

  match<A, B>(handlers: { some: (value: unknown) => A; none: () => B }) {
    return this.#promise.then((option) => option.match(handlers));
  }

  unwrap(message?: string) {
    return this.#promise.then((option) => option.unwrap(message));
  }

  unwrapOr(fallback: unknown) {
    return this.#promise.then((option) => option.unwrapOr(fallback));
  }

  unwrapOrElse(fallback: () => unknown) {
    return this.#promise.then((option) => option.unwrapOrElse(fallback));
  }

  toResult(error: unknown) {
    return fromPromise(
      this.#promise.then(async (option) =>
        option.some ? ok(option.value) : err(await errorFrom(error)),
      ),
    );
  }

  toNullable() {
    return this.unwrapOr(null);
  }
}

/**
 * Makes an `AsyncOption` from an option or a promise of one. A rejection is not caught.
 *
 * @example
 * const user = await AsyncOption.from(parseUuid(text)).andThen(findUser);
 */
export function from<O extends AwaitableOption>(option: O): Public.AsyncOption<SomeOf<Awaited<O>>> {
  return new AsyncOption(option) as never;
}

/** Makes an `AsyncOption` from a promise of a value. `null` and `undefined` become `none`. */
export function fromNullable<T>(value: T | PromiseLike<T>): Public.AsyncOption<NonNullable<T>> {
  return new AsyncOption(Promise.resolve(value).then(optionOf)) as never;
}

function expectOption(value: unknown): AnyOption {
  if (isOption(value)) return value;
  throw new TypeError(
    "AsyncOption needs an Option: return some(value), or use map or fromNullable",
  );
}
