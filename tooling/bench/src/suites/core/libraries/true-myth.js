import { all, err, ok } from "true-myth/result";
import { fromUnsafePromise } from "true-myth/task";
import { fluentPipelines, inputAt, pipelineAt } from "../shop.js";
import { double, increment, stepsWith, thousand } from "../steps.js";

const { check, checkLater } = stepsWith(ok, err);
const later = (n) => fromUnsafePromise(checkLater(n));
const chain = (n) =>
  check(n).map(increment).andThen(check).map(double).andThen(check).map(increment).unwrapOr(-1);
const leave = (result) => result.unwrapOr(-1);

export const syncSuccess = (i) => chain(i);
export const syncFailure = (i) => chain(-1 - i);

export const asyncEveryStep = (i) =>
  later(i).andThen(later).andThen(later).andThen(later).andThen(later).then(leave);
export const asyncSomeSteps = (i) =>
  later(i).map(increment).andThen(check).andThen(later).map(double).then(leave);

const results = thousand.map((n) => ok(n));
export const allOfThousand = () => all(results);

const pipelines = fluentPipelines(ok, err);
export const mixed = (i) => pipelineAt(pipelines, i)(inputAt(i));
