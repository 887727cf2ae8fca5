import type { Impossible } from "./advice.js";
import type { AsyncResult } from "./async-result.js";
import type { Some } from "./option.js";
import type { Ok } from "./result.js";

// How a declared return type reaches into a step, so that `ok({ status: "paid" })` keeps its literal.
//
// A step's type is inferred whole, as `N`, which keeps unions exact but hides the declared type from
// the `ok` inside it. So the signature has one more type parameter, `Hint`. `Hinted` infers it from
// the declared type, and `Step` shows it to the step. It only guides: nothing has to satisfy it,
// and it never appears in the outcome.

/**
 * Just `T`. It is where a declared return type gives the `Hint`. The compiler can tell that the second
 * member is empty even while `Hint` is generic, so generic code still sees a plain `T`.
 */
export type Hinted<T, Hint> = T | Extract<Hint, never>;

/** `Hinted`, where the declared type is a list and the `Hint` is its member. */
export type HintedEach<T, Hint> = T | ([Hint] extends [never] ? Hint[] & NoInfer<Hint> : never);

/** What a step returns: an `N`. The other member has no values, and shows an `ok` what is expected. */
export type Step<N, Hint> = N | (Ok<NoInfer<Hint>> & Impossible);

/** `Step`, for a step that may be async. */
export type AsyncStep<N, Hint> =
  | N
  | (Ok<NoInfer<Hint>> & Impossible)
  | (PromiseLike<Ok<NoInfer<Hint>> & Impossible> & Impossible)
  | (AsyncResult<NoInfer<Hint>, never> & Impossible);

/** `Step`, for `some`. */
export type OptionStep<N, Hint> = N | (Some<NoInfer<Hint>> & Impossible);

// Declaration files that were emitted against earlier releases name these three.

/** The member of `Step` that has no values. */
export type OkHint<Hint> = Step<never, Hint>;

/** The members of `AsyncStep` that have no values. */
export type AwaitableOkHint<Hint> = AsyncStep<never, Hint>;

/** The member of `OptionStep` that has no values. */
export type SomeHint<Hint> = OptionStep<never, Hint>;

/** Any result. `AnyResult` would tell an `ok` to expect `unknown`, which drowns the hint. */
export type ResultLike = { readonly ok: boolean; isOk(): boolean; toTuple: unknown };

/** `ResultLike`, or a promise of it. */
export type AwaitableResultLike = ResultLike | PendingResultLike;

type PendingResultLike = PromiseLike<ResultLike>;

/** Any option, as `ResultLike` is any result. */
export type OptionLike = { readonly some: boolean; isSome(): boolean; toNullable: unknown };
