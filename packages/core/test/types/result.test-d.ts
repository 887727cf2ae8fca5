import {
  err,
  ok,
  Result,
  some,
  type AsyncResult,
  type CombinedError,
  type ExceptionError,
  type Option,
} from "@turnout/core";
import {
  Absent,
  branchy,
  Missing,
  Other,
  other,
  OutOfStock,
  typeOf,
  type Three,
} from "./fixtures.js";

const result = branchy(0);

// The assertion itself can fail.
// @ts-expect-error a wider type is not the same type
typeOf(result.map(String)).is<Result<string, Three | Other>>();

// `ok` narrows, and the wrong side does not compile.
if (result.ok) typeOf(result.value).is<number>();
else typeOf(result.error).is<Three>();
if (result.isOk()) typeOf(result.value).is<number>();
if (result.isErr()) typeOf(result.error).is<Three>();
// @ts-expect-error not narrowed
result.value;
// @ts-expect-error not narrowed
result.error;

// Every combinator works on an unannotated union, and the errors stay exact.
result.isOkAnd((n) => n > 1);
result.isErrAnd((error) => error.kind === "conflict");
typeOf(result.map(String)).is<Result<string, Three>>();
typeOf(result.tryMap(String)).is<Result<string, Three | ExceptionError>>();
typeOf(result.tryMap(String, () => new Other())).is<Result<string, Three | Other>>();
typeOf(result.mapErr((error) => error.kind)).is<Result<number, "not-found" | "conflict">>();
typeOf(result.map(other).flatten()).is<Result<string, Three | Other>>();
typeOf(result.map(some).transpose()).is<Option<Result<number, Three>>>();
typeOf(result.andThen(other)).is<Result<string, Three | Other>>();
typeOf(ok(1).andThen(branchy)).is<Result<number, Three>>();
typeOf(result.andThrough(other)).is<Result<number, Three | Other>>();
typeOf(result.and(other(1))).is<Result<string, Three | Other>>();
typeOf(result.ensure((n) => n > 0, new Other())).is<Result<number, Three | Other>>();
typeOf(
  result.ensure(
    (n) => n > 0,
    () => new Other(),
  ),
).is<Result<number, Three | Other>>();
typeOf(
  result.ensure(
    (n) => n > 0,
    (left) => new OutOfStock({ sku: "A", left }),
  ),
).is<Result<number, Three>>();
typeOf(result.ensure((n): n is 1 | 2 => n === 1 || n === 2, "range")).is<
  Result<1 | 2, Three | "range">
>();
typeOf(result.ensureAll([other, (n) => Result.okIf(n > 1, new Missing())])).is<
  Result<number, Three | CombinedError<Other | Missing>>
>();
typeOf(result.orElse(() => other(1))).is<Result<number | string, Other>>();
typeOf(result.or(other(1))).is<Result<number | string, Other>>();
typeOf(result.recover("Stock.OutOfStock", (error) => ok(error.data.sku))).is<
  Result<number | string, Missing | Absent>
>();
typeOf(result.recover(["Test.Missing", "Test.Absent"], () => other(1))).is<
  Result<number | string, OutOfStock | Other>
>();
typeOf(
  result
    .tap((n) => n + 1)
    .tapErr((error) => error.code)
    .finally((r) => r.ok),
).is<Result<number, Three>>();
typeOf(result.withMetadata({ a: 1 }).withNote("note")).is<Result<number, Three>>();
typeOf(result.match({ ok: (n) => n, err: (error) => error.message })).is<number | string>();
typeOf(result.unwrap()).is<number>();
typeOf(result.unwrapErr()).is<Three>();
typeOf(result.unwrapOr(0)).is<number>();
typeOf(result.unwrapOr(null)).is<number | null>();
typeOf(result.map((n) => [n]).unwrapOr([])).is<number[]>();
typeOf(result.unwrapOrElse((error) => error.message)).is<number | string>();
typeOf(result.toOption()).is<Option<number>>();
typeOf(result.toArray()).is<number[]>();
typeOf(result.toAsync()).is<AsyncResult<number, Three>>();

// Tuples narrow like results, and convert back.
const [value, error] = result.toTuple();
if (error) typeOf(error).is<Three>();
else typeOf(value).is<number>();
typeOf(Result.fromTuple(result.toTuple())).is<Result<number, Three>>();

// @ts-expect-error this code cannot occur
result.recover("Test.Other", () => ok(0));
// @ts-expect-error the value is not a result
result.flatten();
// @ts-expect-error an async step needs toAsync
result.andThen(async () => ok(1));

// A step that cannot fail leaves the errors alone.
typeOf(result.andThen((n) => ok([n]))).is<Result<number[], Three>>();
typeOf(result.ensureAll([() => ok()])).is<Result<number, Three>>();

// A narrowed failure fits any success type.
export function passOn(): Result<Date, Three> {
  const outcome = branchy(1);
  if (!outcome.ok) return outcome;
  return ok(new Date(outcome.value));
}

// Plain errors keep their literals, and still fit a mutable annotation.
typeOf(ok(1).andThen((n) => (n ? err("a") : err({ type: "b" })))).is<
  Result<never, "a" | { readonly type: "b" }>
>();
export const mutable: Result<number, { lines: string[] }> = err({ lines: ["a"] });
export const empty: Result<void> = ok();

typeOf(Result.try(() => 1)).is<Result<number, ExceptionError>>();
typeOf(
  Result.try(
    () => 1,
    () => new Other(),
  ),
).is<Result<number, Other>>();
typeOf(Result.fromNullable(new Map<string, number>().get("a"), () => new Missing())).is<
  Result<number, Missing>
>();
typeOf(Result.okIf(true, new Missing())).is<Result<void, Missing>>();
typeOf(
  Result.compose(
    branchy,
    (n) => other(n),
    (text) => ok([text]),
  ),
).is<(n: number) => Result<string[], Three | Other>>();
// @ts-expect-error the second step does not take what the first gives
Result.compose(other, branchy);

// Errors without data stay distinct through `yield*`.
const stepped = Result.fn(function* (n: number, label: string) {
  const first = yield* branchy(n);
  if (first > 5) yield* err(new Other());
  return ok({ first, label });
});
typeOf(stepped).is<
  (n: number, label: string) => Result<{ first: number; label: string }, Three | Other>
>();
typeOf(
  Result.gen(function* () {
    if (Math.random() > 0.5) return err(new Absent());
    return ok(yield* other(1));
  }),
).is<Result<string, Absent | Other>>();
typeOf(
  Result.gen(function* () {
    return ok(1);
  }),
).is<Result<number, never>>();
// @ts-expect-error an option has no error to leave with
Result.gen(function* () {
  return ok(yield* some(1).filter(Boolean));
});

// Generic wrappers need no cast.
export function pair<T, E>(input: Result<T, E>): Result<[T, T], E> {
  return input.map((item) => item).andThen((item) => Result.all([ok(item), input]));
}
export function every<T, E>(inputs: readonly Result<T, E>[]): Result<T[], E> {
  return Result.all(inputs);
}
export function viaFn<T, E>(input: Result<T, E>): Result<T[], E> {
  return Result.fn(function* (inner: Result<T, E>) {
    return ok([yield* inner]);
  })(input);
}
const generic = Result.fn(function* <T, E>(input: Result<T, E>) {
  return ok([yield* input]);
});
typeOf(generic(other(1))).is<Result<string[], Other>>();
