import { isOption } from "../base/brand.js";
import { none, some } from "../outcomes/option-runtime.js";
import type { AnyOption, Option, SomeOf } from "../outcomes/option.js";
import { open, reshape, type Collection } from "./collection.js";

type SomesOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: SomeOf<C[K]> }
  : C extends Iterable<infer Member>
    ? SomeOf<Member>[]
    : { -readonly [K in keyof C]: SomeOf<C[K]> };

/** Every value, in the shape of the input, or `none` if any option is `none`. */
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
