import { Result } from "typescript-result";
import * as shop from "../shop.js";
import { double, increment, stepsWith, thousand } from "../steps.js";

const { ok, error: err } = Result;
const { check, checkLater } = stepsWith(ok, err);
const chain = (n) =>
  check(n).map(increment).map(check).map(double).map(check).map(increment).getOrDefault(-1);

export const syncSuccess = (i) => chain(i);
export const syncFailure = (i) => chain(-1 - i);

export const asyncEveryStep = (i) =>
  Result.fromAsync(checkLater(i))
    .map(checkLater)
    .map(checkLater)
    .map(checkLater)
    .map(checkLater)
    .getOrDefault(-1);
export const asyncSomeSteps = (i) =>
  Result.fromAsync(checkLater(i))
    .map(increment)
    .map(check)
    .map(checkLater)
    .map(double)
    .getOrDefault(-1);

export const generatorInline = (i) =>
  Result.gen(function* () {
    const a = yield* check(i);
    const b = yield* check(a + 1);
    return a + b + (yield* check(b + 1));
  });
function* body(i) {
  const a = yield* check(i);
  const b = yield* check(a + 1);
  return a + b + (yield* check(b + 1));
}
export const generatorReused = (i) => Result.gen(body(i));

class OutOfStock extends Error {
  type = "out-of-stock";

  constructor(data) {
    super(`Only ${data.left} of ${data.sku} left`);
    this.data = data;
  }
}
export const domainError = (i) => err(new OutOfStock({ sku: "A-1", left: i & 7 }));

const results = thousand.map((n) => ok(n));
export const allOfThousand = () => Result.all(...results);

const { inStock, deliverable, withinLimit } = shop.checksWith(ok, err);
const { toLine, toParcel, toRefund, toQuote, total, postage, credit, estimate, withTax } = shop;
const pipelines = [
  (input) => inStock(input).map(toLine).map(deliverable).map(total).map(withinLimit).map(withTax),
  (input) =>
    deliverable(input).map(toParcel).map(inStock).map(postage).map(withinLimit).map(withTax),
  (input) => ok(toRefund(input)).map(inStock).map(deliverable).map(credit).map(withTax),
  (input) => ok(input).map(toQuote).map(deliverable).map(inStock).map(estimate).map(withTax),
];
export const mixed = (i) => shop.pipelineAt(pipelines, i)(shop.inputAt(i));
