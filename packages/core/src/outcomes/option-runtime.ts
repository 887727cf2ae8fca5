import { BRAND, DRAFTABLE } from "../base/brand.js";
import { encode } from "../base/encode.js";
import { INSPECT, show, showWithin, type InspectArguments, type Show } from "../base/show.js";
import { UnwrapError } from "../errors/unwrap-error.js";
import { errorFrom } from "./error-source.js";
import { halt, Proceed } from "./iterators.js";
import type { OptionMethods } from "./option-methods.js";
import type * as Public from "./option.js";
import type { AnyOption } from "./option.js";
import { err, ok } from "./result-runtime.js";
import type { AnyResult } from "./result.js";

type Callback<Returns = unknown> = (value: unknown) => Returns;

/** What `OptionMethods` does at run time. The exact types and the documentation are there. */
abstract class Methods implements Record<keyof OptionMethods, unknown> {
  isSome(this: AnyOption) {
    return this.some;
  }

  isNone(this: AnyOption) {
    return !this.some;
  }

  isSomeAnd(this: AnyOption, test: Callback<boolean>) {
    return this.some && test(this.value);
  }

  map(this: AnyOption, transform: Callback) {
    return this.some ? some(transform(this.value)) : this;
  }

  flatten(this: AnyOption) {
    return this.some ? this.value : this;
  }

  transpose(this: AnyOption) {
    return this.some ? (this.value as AnyResult).map(some) : ok(this);
  }

  andThen(this: AnyOption, next: Callback<AnyOption>) {
    return this.some ? next(this.value) : this;
  }

  and(this: AnyOption, other: AnyOption) {
    return this.some ? other : this;
  }

  filter(this: AnyOption, test: Callback<boolean>) {
    return this.some && test(this.value) ? this : none;
  }

  zip(this: AnyOption, other: AnyOption) {
    return this.some && other.some ? some([this.value, other.value]) : none;
  }

  orElse(this: AnyOption, fallback: () => AnyOption) {
    return this.some ? this : fallback();
  }

  or(this: AnyOption, other: AnyOption) {
    return this.some ? this : other;
  }

  tap(this: AnyOption, observer: Callback) {
    if (this.some) observer(this.value);
    return this;
  }

  tapNone(this: AnyOption, observer: () => void) {
    if (!this.some) observer();
    return this;
  }

  match(this: AnyOption, handlers: { some: Callback; none: () => unknown }) {
    return this.some ? handlers.some(this.value) : handlers.none();
  }

  unwrap(this: AnyOption, message = "Expected a Some") {
    if (this.some) return this.value;
    throw new UnwrapError(`${message}: got None`);
  }

  unwrapOr(this: AnyOption, fallback: unknown) {
    return this.some ? this.value : fallback;
  }

  unwrapOrElse(this: AnyOption, fallback: () => unknown) {
    return this.some ? this.value : fallback();
  }

  toResult(this: AnyOption, error: unknown) {
    return this.some ? ok(this.value) : err(errorFrom(error));
  }

  toNullable(this: AnyOption) {
    return this.some ? this.value : null;
  }

  toArray(this: AnyOption) {
    return this.some ? [this.value] : [];
  }

  toJSON() {
    return encode(this);
  }

  toString(this: AnyOption) {
    return format(this, show);
  }

  [INSPECT](this: AnyOption, ...call: InspectArguments) {
    return format(this, showWithin(...call));
  }

  [Symbol.iterator](this: AnyOption) {
    return this.some ? new Proceed(this.value) : halt(this);
  }

  get [BRAND]() {
    return "option";
  }

  get [DRAFTABLE]() {
    return true;
  }
}

class Some extends Methods {
  readonly some = true;
  declare readonly value: unknown;

  constructor(value: unknown) {
    super();
    this.value = value;
  }
}

class None extends Methods {
  readonly some = false;
}

/** An option with a value, even `null`. Use `Option.fromNullable` to turn `null` into `none`. */
export function some<T>(value: T): Public.Some<T> {
  return new Some(value) as never;
}

/** The option without a value. */
export const none: Public.None = /* @__PURE__ */ new None() as never;

function format(option: AnyOption, showValue: Show): string {
  return option.some ? `Some(${showValue(option.value)})` : "None";
}
