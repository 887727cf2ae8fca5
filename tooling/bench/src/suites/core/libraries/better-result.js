import { Result, TaggedError } from "better-result";
import { fluentPipelines, inputAt, pipelineAt } from "../shop.js";
import { double, increment, stepsWith, thousand } from "../steps.js";

const { ok, err } = Result;
const { check, checkLater } = stepsWith(ok, err);
const chain = (n) =>
  check(n).map(increment).andThen(check).map(double).andThen(check).map(increment).unwrapOr(-1);

export const syncSuccess = (i) => chain(i);
export const syncFailure = (i) => chain(-1 - i);

export const asyncEveryStep = (i) =>
  checkLater(i)
    .then(Result.andThenAsync(checkLater))
    .then(Result.andThenAsync(checkLater))
    .then(Result.andThenAsync(checkLater))
    .then(Result.andThenAsync(checkLater))
    .then(Result.unwrapOr(-1));
export const asyncSomeSteps = (i) =>
  checkLater(i)
    .then(Result.map(increment))
    .then(Result.andThen(check))
    .then(Result.andThenAsync(checkLater))
    .then(Result.map(double))
    .then(Result.unwrapOr(-1));

export const generatorInline = (i) =>
  Result.gen(function* () {
    const a = yield* check(i);
    const b = yield* check(a + 1);
    return ok(a + b + (yield* check(b + 1)));
  });
function* body(i) {
  const a = yield* check(i);
  const b = yield* check(a + 1);
  return ok(a + b + (yield* check(b + 1)));
}
export const generatorReused = (i) => Result.gen(() => body(i));

class OutOfStock extends TaggedError("OutOfStock") {
  constructor({ sku, left }) {
    super({ sku, left, message: `Only ${left} of ${sku} left` });
  }
}
export const domainError = (i) => err(new OutOfStock({ sku: "A-1", left: i & 7 }));

const results = thousand.map((n) => ok(n));
export const allOfThousand = () => Result.all(results);

const pipelines = fluentPipelines(ok, err);
export const mixed = (i) => pipelineAt(pipelines, i)(inputAt(i));
