import { isOption } from "../brand.js";
import { open, reshape, type Collection } from "../collections/collection.js";
import { deepEqual } from "../result/deep-equal.js";
import { close } from "../result/generators.js";
import { none, some } from "./implementation.js";
import type { AnyOption, None, Option, SomeOf } from "./option.js";

type SomesOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: SomeOf<C[K]> }
  : C extends Iterable<infer Member>
    ? SomeOf<Member>[]
    : { -readonly [K in keyof C]: SomeOf<C[K]> };

/** Every value, in the shape of the input, or `none` when one is missing. */
export function all<const C extends Collection<C, AnyOption>>(options: C): Option<SomesOf<C>> {
  const { members, keys } = open(options);
  const values: unknown[] = [];
  for (const option of members) {
    if (!isOption(option)) throw new TypeError("Each member of the collection must be an Option");
    if (!option.some) return none;
    values.push(option.value);
  }
  return some(reshape(values, keys) as never);
}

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

/** Whether two options hold the same thing, compared by structure unless `compareValues` is given. */
export function equals<A extends AnyOption, B extends AnyOption>(
  a: A,
  b: B,
  options: { readonly compareValues?: (a: SomeOf<A | B>, b: SomeOf<A | B>) => boolean } = {},
): boolean {
  const { compareValues = deepEqual } = options;
  return a.some && b.some ? compareValues(a.value as never, b.value as never) : a.some === b.some;
}
