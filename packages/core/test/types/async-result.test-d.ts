import {
  AsyncResult,
  err,
  ok,
  type CombinedError,
  type ExceptionError,
  type Option,
  type Result,
} from "@turnout/core";
import {
  branchy,
  branchyAsync,
  Other,
  other,
  typeOf,
  type Absent,
  type Missing,
  type OutOfStock,
  type Three,
} from "./fixtures.js";

const pending = AsyncResult.from(branchyAsync(0));
typeOf(pending).is<AsyncResult<number, Three>>();
typeOf(await pending).is<Result<number, Three>>();

typeOf(pending.map(String)).is<AsyncResult<string, Three>>();
typeOf(pending.map(async (n) => [n])).is<AsyncResult<number[], Three>>();
typeOf(pending.tryMap(async (n) => [n])).is<AsyncResult<number[], Three | ExceptionError>>();
typeOf(pending.mapErr(async (error) => error.message)).is<AsyncResult<number, string>>();
typeOf(pending.map(other).flatten()).is<AsyncResult<string, Three | Other>>();
typeOf(pending.andThen(other)).is<AsyncResult<string, Three | Other>>();
typeOf(ok(1).toAsync().andThen(branchyAsync)).is<AsyncResult<number, Three>>();
typeOf(pending.andThen((n) => (n ? other(n).toAsync() : err("zero")))).is<
  AsyncResult<string, Three | Other | "zero">
>();
typeOf(pending.andThrough(async (n) => other(n))).is<AsyncResult<number, Three | Other>>();
typeOf(pending.and(other(1))).is<AsyncResult<string, Three | Other>>();
typeOf(pending.ensure(async (n) => n > 0, new Other())).is<AsyncResult<number, Three | Other>>();
typeOf(
  pending.ensure(
    (n): n is 1 => n === 1,
    () => new Other(),
  ),
).is<AsyncResult<1, Three | Other>>();
typeOf(pending.ensureAll([other, async (n) => branchy(n)])).is<
  AsyncResult<number, Three | CombinedError<Three | Other>>
>();
typeOf(pending.orElse(async () => other(1))).is<AsyncResult<number | string, Other>>();
typeOf(pending.or(other(1))).is<AsyncResult<number | string, Other>>();
typeOf(pending.recover("Stock.OutOfStock", async (error) => ok(error.data.left))).is<
  AsyncResult<number, Missing | Absent>
>();
typeOf(
  pending
    .tap(async (n) => n)
    .tapErr((error) => error.code)
    .finally((r) => r?.ok),
).is<AsyncResult<number, Three>>();
typeOf(pending.match({ ok: async (n) => n, err: (error) => error.message })).is<
  Promise<number | string>
>();
typeOf(pending.unwrap()).is<Promise<number>>();
typeOf(pending.unwrapErr()).is<Promise<Three>>();
typeOf(pending.unwrapOr(null)).is<Promise<number | null>>();
typeOf(pending.toOption()).is<Promise<Option<number>>>();
// @ts-expect-error this code cannot occur
pending.recover("Test.Other", () => ok(0));
// @ts-expect-error it has to be awaited first
pending.ok;

// Branches that return different async results, or a sync one, can still be chained.
function forked(n: number) {
  if (n === 0) return other(n).toAsync();
  return pending;
}
typeOf(forked(1).map((value) => [value])).is<AsyncResult<(string | number)[], Three | Other>>();
function mixed(n: number) {
  return n === 0 ? err(new Other()) : pending;
}
typeOf(mixed(1).toAsync()).is<AsyncResult<number, Three | Other>>();

typeOf(AsyncResult.try(async () => 1)).is<AsyncResult<number, ExceptionError>>();
typeOf(
  AsyncResult.try(
    async () => 1,
    () => new Other(),
  ),
).is<AsyncResult<number, Other>>();
typeOf(AsyncResult.try(Promise.resolve(1))).is<AsyncResult<number, ExceptionError>>();
typeOf(AsyncResult.try(Promise.resolve(1), () => new Other())).is<AsyncResult<number, Other>>();
typeOf(AsyncResult.compose(branchyAsync, (n) => other(n))).is<
  (n: number) => AsyncResult<string, Three | Other>
>();

const stepped = AsyncResult.fn(async function* (n: number) {
  const first = yield* pending;
  const second = yield* await branchyAsync(first + n);
  return ok(yield* other(second));
});
typeOf(stepped).is<(n: number) => AsyncResult<string, Three | Other>>();

export const widened: AsyncResult<unknown> = pending;
// @ts-expect-error errors cannot be dropped
export const narrowed: AsyncResult<number, OutOfStock> = pending;

export async function returned(): Promise<Result<number, Three>> {
  return pending;
}

export function wrapper<T, E>(input: Promise<Result<T, E>>): AsyncResult<[T, T], E> {
  const started = AsyncResult.from(input);
  return started.map((item) => item).andThen((item) => AsyncResult.all([ok(item), started]));
}
export function viaFn<T, E>(input: AsyncResult<T, E>): AsyncResult<T[], E> {
  return AsyncResult.fn(async function* () {
    return ok([yield* input]);
  })();
}
