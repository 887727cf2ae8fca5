import type { Option } from "../outcomes/option.js";
import type { AsyncOptionMethods } from "../async-option/methods.js";
import { from, fromNullable } from "../async-option/runtime.js";

/**
 * An asynchronous `Option`. Await it to get the `Option`, or keep chaining with sync or async
 * callbacks. If a callback throws, the `AsyncOption` rejects.
 */
export interface AsyncOption<out T> extends AsyncOptionMethods<T> {
  /** Makes it awaitable. */
  then<A = Option<T>, B = never>(
    onSettled?: ((option: Option<T>) => A | PromiseLike<A>) | null,
    onThrown?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;
}

/** Functions that create an `AsyncOption`. */
export const AsyncOption = {
  from,
  fromNullable,
} as const;
