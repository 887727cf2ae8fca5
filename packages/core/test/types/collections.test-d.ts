import { AsyncResult, ok, Result, type CancelledError, type CombinedError } from "@turnout/core";
import { branchy, branchyAsync, other, typeOf, type Other, type Three } from "./fixtures.js";

const a = branchy(0);
const b = other(0);

typeOf(Result.all([a, b])).is<Result<[number, string], Three | Other>>();
typeOf(Result.all([a, b] as const)).is<Result<[number, string], Three | Other>>();
typeOf(Result.all([])).is<Result<[], never>>();
typeOf(Result.all([1].map(branchy))).is<Result<number[], Three>>();
typeOf(Result.all([ok([[1]]), ok(["a"])])).is<Result<[number[][], string[]], never>>();
typeOf(Result.all(new Set([a]))).is<Result<number[], Three>>();
typeOf(Result.all({ a, b })).is<Result<{ a: number; b: string }, Three | Other>>();
// @ts-expect-error the members must be results
Result.all([1]);
// @ts-expect-error promises need AsyncResult.all
Result.all({ a: branchyAsync(1) });

interface Named {
  readonly a: Result<number, Other>;
}
declare const named: Named;
typeOf(Result.all(named)).is<Result<{ a: number }, Other>>();

type Ten = [number, string, number, string, number, string, number, string, number, string];
const ten = [a, b, a, b, a, b, a, b, a, b] as const;
typeOf(Result.all([...ten, ...ten, ...ten, ...ten, ...ten])).is<
  Result<[...Ten, ...Ten, ...Ten, ...Ten, ...Ten], Three | Other>
>();

typeOf(Result.collect({ a, b })).is<
  Result<{ a: number; b: string }, CombinedError<Three | Other>>
>();
typeOf(Result.any([a, b])).is<Result<number | string, CombinedError<Three | Other>>>();
typeOf(Result.partition([a, b])).is<{ values: (number | string)[]; errors: (Three | Other)[] }>();
typeOf(Result.partition({ a, b }).errors).is<{ a?: Three; b?: Other }>();
typeOf(Result.traverse([1, 2], (n, index) => other(n + index))).is<
  Result<[string, string], Other>
>();
typeOf(Result.traverse(new Set([1]), branchy)).is<Result<number[], Three>>();
typeOf(Result.traverseAll({ x: 1 }, (_, key) => b.map(() => [key]))).is<
  Result<{ x: "x"[] }, CombinedError<Other>>
>();

const mix = [a, branchyAsync(1), b.toAsync()] as const;
typeOf(AsyncResult.all(mix)).is<AsyncResult<[number, number, string], Three | Other>>();
typeOf(AsyncResult.collect({ a: branchyAsync(1) })).is<
  AsyncResult<{ a: number }, CombinedError<Three>>
>();
typeOf(AsyncResult.any(mix)).is<AsyncResult<number | string, CombinedError<Three | Other>>>();
typeOf((await AsyncResult.partition(mix)).values).is<(number | string)[]>();

declare const stream: AsyncIterable<number>;
declare const signal: AbortSignal;
typeOf(AsyncResult.traverse(stream, branchyAsync)).is<AsyncResult<number[], Three>>();
typeOf(AsyncResult.traverse(stream, branchyAsync, { concurrency: 2 })).is<
  AsyncResult<number[], Three>
>();
typeOf(AsyncResult.traverse(stream, branchyAsync, { signal })).is<
  AsyncResult<number[], Three | CancelledError>
>();
typeOf(AsyncResult.traverseAll(stream, (n, { key }) => other(n + key))).is<
  AsyncResult<string[], CombinedError<Other>>
>();

export function each<T, U, E>(
  items: readonly T[],
  step: (item: T) => Result<U, E>,
): Result<U[], E> {
  return Result.traverse(items, step);
}
export function gathered<T, E>(results: Result<T, E>[]): Result<T[], CombinedError<E>> {
  return Result.collect(results);
}
