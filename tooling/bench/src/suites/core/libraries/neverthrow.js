import { err, ok, okAsync, Result, ResultAsync, safeTry } from "neverthrow";
import { fluentPipelines, inputAt, pipelineAt } from "../shop.js";
import { double, increment, stepsWith, thousand } from "../steps.js";

const { check, checkLater } = stepsWith(ok, err);
const later = (n) => new ResultAsync(checkLater(n));
const chain = (n) =>
  check(n).map(increment).andThen(check).map(double).andThen(check).map(increment).unwrapOr(-1);

export const syncSuccess = (i) => chain(i);
export const syncFailure = (i) => chain(-1 - i);

export const asyncEveryStep = (i) =>
  later(i).andThen(later).andThen(later).andThen(later).andThen(later).unwrapOr(-1);
export const asyncSomeSteps = (i) =>
  later(i).map(increment).andThen(check).andThen(later).map(double).unwrapOr(-1);

export const asyncAwaited = (i) => okAsync(i);

export const generatorInline = (i) =>
  safeTry(function* () {
    const a = yield* check(i);
    const b = yield* check(a + 1);
    return ok(a + b + (yield* check(b + 1)));
  });
function* body(i) {
  const a = yield* check(i);
  const b = yield* check(a + 1);
  return ok(a + b + (yield* check(b + 1)));
}
export const generatorReused = (i) => safeTry(() => body(i));

const results = thousand.map((n) => ok(n));
export const allOfThousand = () => Result.combine(results);

const pipelines = fluentPipelines(ok, err);
export const mixed = (i) => pipelineAt(pipelines, i)(inputAt(i));
