import {
  AsyncOption,
  AsyncResult,
  errAsync,
  isUnchanged,
  none,
  ok,
  okAsync,
  Result,
  rollbackOnErr,
  some,
  unchanged,
  type ExceptionError,
  type Option,
  type Unchanged,
} from "@turnout/core";
import type { Reply } from "@turnout/core/http";
import { branchy, branchyAsync, Missing, Other, typeOf, type Three } from "./fixtures.js";

typeOf(branchy(1).unwrapOrThrow()).is<number>();
typeOf(branchy(1).toAsync().unwrapOrThrow()).is<Promise<number>>();
typeOf(okAsync(1)).is<AsyncResult<number, never>>();
typeOf(errAsync("a")).is<AsyncResult<never, "a">>();

// `wrap` keeps the parameters, generic ones too.
typeOf(Result.wrap((text: string, radix?: number) => parseInt(text, radix))).is<
  (text: string, radix?: number) => Result<number, ExceptionError>
>();
typeOf(
  AsyncResult.wrap(
    async (n: number) => [n],
    async () => new Other(),
  ),
).is<(n: number) => AsyncResult<number[], Other>>();
const listOf = Result.wrap(<T>(item: T) => [item]);
typeOf(listOf(new Date())).is<Result<Date[], ExceptionError>>();

// A transaction has the type of its work.
declare function transaction<T>(work: (tx: number) => Promise<T>): Promise<T>;
declare function transactionSync<T>(work: (tx: number) => T): T;
typeOf(rollbackOnErr((guard) => transaction((tx) => guard(branchyAsync(tx))))).is<
  AsyncResult<number, Three>
>();
typeOf(rollbackOnErr((guard) => transaction((tx) => guard(branchy(tx).toAsync())))).is<
  AsyncResult<number, Three>
>();
typeOf(rollbackOnErr((guard) => transaction(async (tx) => guard(branchy(tx))))).is<
  AsyncResult<number, Three>
>();
typeOf(rollbackOnErr((guard) => transactionSync((tx) => guard(branchy(tx))))).is<
  Result<number, Three>
>();
export function inTransaction<T, E>(work: (tx: number) => AsyncResult<T, E>): AsyncResult<T, E> {
  return rollbackOnErr((guard) => transaction((tx) => guard(work(tx))));
}
// @ts-expect-error the work has to give a result
rollbackOnErr(() => transaction(async () => 1));

const saved = ok(Math.random() > 0.5 ? unchanged() : new Date()).value;
if (isUnchanged(saved)) typeOf(saved).is<Unchanged>();
else typeOf(saved).is<Date>();
export const served: Reply<undefined> = unchanged();

const found = AsyncOption.from(Promise.resolve(Math.random() > 0.5 ? some(1) : none));
typeOf(await found).is<Option<number>>();
typeOf(found.map(async (n) => [n])).is<AsyncOption<number[]>>();
typeOf(found.andThen(async (n) => (n ? some("a") : none))).is<AsyncOption<string>>();
typeOf(found.filter((n): n is 1 => n === 1)).is<AsyncOption<1>>();
typeOf(found.orElse(() => AsyncOption.fromNullable(Promise.resolve(["a"].at(0))))).is<
  AsyncOption<number | string>
>();
typeOf(found.unwrapOr(0)).is<Promise<number>>();
typeOf(found.toResult(Missing)).is<AsyncResult<number, Missing>>();
typeOf(found.toResult(async () => new Other())).is<AsyncResult<number, Other>>();
