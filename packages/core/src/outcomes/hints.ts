import type { AsyncResult } from "./async-result.js";
import type { Some } from "./option.js";
import type { Ok } from "./result.js";

// How a declared return type reaches into a step, so that `ok({ status: "paid" })` keeps its literal.
//
// A step's type is inferred whole, as `N`, which keeps unions exact but hides the declared type from
// the `ok` inside it. So the signature has one more type parameter, `Hint`. `Hinted` infers it from
// the declared type, and `OkHint` shows it to the step. It only guides: nothing has to satisfy it,
// and it never appears in the outcome.

/**
 * Just `T`. It is where a declared return type gives the `Hint`. The compiler can tell that the second
 * member is empty even while `Hint` is generic, so generic code still sees a plain `T`.
 */
export type Hinted<T, Hint> = T | Extract<Hint, never>;

/** `Hinted`, where the declared type is a list and the `Hint` is its member. */
export type HintedEach<T, Hint> = T | ([Hint] extends [never] ? Hint[] & NoInfer<Hint> : never);

/** No value has this type. It shows an `ok` in its place what is expected. */
export type OkHint<Hint> = Ok<NoInfer<Hint>> & Impossible;

/** `OkHint`, for a step that may be async. */
export type AwaitableOkHint<Hint> =
  | OkHint<Hint>
  | (PromiseLike<OkHint<Hint>> & Impossible)
  | (AsyncResult<NoInfer<Hint>, never> & Impossible);

/** `OkHint`, for `some`. */
export type SomeHint<Hint> = Some<NoInfer<Hint>> & Impossible;

type Impossible = { readonly "~impossible": never };

/** Any result. `AnyResult` would tell an `ok` to expect `unknown`, which drowns the hint. */
export type ResultLike = { readonly ok: boolean; isOk(): boolean; toTuple: unknown };

/** `ResultLike`, or a promise of it. */
export type AwaitableResultLike = ResultLike | PromiseLike<ResultLike>;

/** Any option, as `ResultLike` is any result. */
export type OptionLike = { readonly some: boolean; isSome(): boolean; toNullable: unknown };
