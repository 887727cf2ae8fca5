import { AsyncResult, defineError, err, ok, okAsync, Result } from "@turnout/core";
import { fluentPipelines, inputAt, pipelineAt } from "../shop.js";
import { double, increment, stepsWith, thousand } from "../steps.js";

const { check, checkLater } = stepsWith(ok, err);
const chain = (n) =>
  check(n).map(increment).andThen(check).map(double).andThen(check).map(increment).unwrapOr(-1);

export const syncSuccess = (i) => chain(i);
export const syncFailure = (i) => chain(-1 - i);

export const asyncEveryStep = (i) =>
  AsyncResult.from(checkLater(i))
    .andThen(checkLater)
    .andThen(checkLater)
    .andThen(checkLater)
    .andThen(checkLater)
    .unwrapOr(-1);
export const asyncSomeSteps = (i) =>
  AsyncResult.from(checkLater(i))
    .map(increment)
    .andThen(check)
    .andThen(checkLater)
    .map(double)
    .unwrapOr(-1);

export const asyncAwaited = (i) => okAsync(i);

export const generatorInline = (i) =>
  Result.gen(function* () {
    const a = yield* check(i);
    const b = yield* check(a + 1);
    return ok(a + b + (yield* check(b + 1)));
  });
export const generatorReused = Result.fn(function* (i) {
  const a = yield* check(i);
  const b = yield* check(a + 1);
  return ok(a + b + (yield* check(b + 1)));
});

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: ({ sku, left }) => `Only ${left} of ${sku} left`,
}) {}
export const domainError = (i) => err(new OutOfStock({ sku: "A-1", left: i & 7 }));

const results = thousand.map((n) => ok(n));
export const allOfThousand = () => Result.all(results);

const pipelines = fluentPipelines(ok, err);
export const mixed = (i) => pipelineAt(pipelines, i)(inputAt(i));
