import type { Option } from "../outcomes/option.js";
import type { AsyncOptionMethods } from "../async-option/methods.js";
import { from, fromNullable } from "../async-option/runtime.js";

/**
 * An option that is on its way. Await it to get the `Option`, or go on with the same chain, whose
 * callbacks may be sync or async. A callback that throws makes it reject.
 */
export interface AsyncOption<out T> extends AsyncOptionMethods<T> {
  /** Makes it awaitable. */
  then<A = Option<T>, B = never>(
    onSettled?: ((option: Option<T>) => A | PromiseLike<A>) | null,
    onThrown?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;
}

/** Ways to make async options. */
export const AsyncOption = {
  from,
  fromNullable,
} as const;
