import { isOption } from "../../1-base/brand.js";
import type { AnyOption, None, Option, SomeOf } from "../../3-outcomes/option.js";
import { close } from "./sync.js";

/**
 * Makes a reusable function from a generator, in which `yield*` unwraps an option or leaves with
 * `none`. Inside `Result.fn`, write `yield* option.toResult(error)`.
 */
export function fn<Args extends unknown[], O extends AnyOption>(
  body: (...args: Args) => Generator<None, O, unknown>,
): (...args: Args) => Option<SomeOf<O>> {
  return function (this: unknown, ...args) {
    return gen(() => body.apply(this, args));
  };
}

/** Runs a generator once, as `fn` would. */
export function gen<O extends AnyOption>(
  body: () => Generator<None, O, unknown>,
): Option<SomeOf<O>> {
  const generator = body();
  const { done, value } = generator.next() as IteratorResult<unknown, unknown>;
  if (!done) close(generator);
  if (isOption(value) && (done || !value.some)) return value as never;
  throw new TypeError("A generator body must use yield* on options, and return an Option");
}
