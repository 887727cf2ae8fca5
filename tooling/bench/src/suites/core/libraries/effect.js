import * as Data from "effect/Data";
import * as Effect from "effect/Effect";
import * as Result from "effect/Result";
import * as shop from "../shop.js";
import { double, increment, stepsWith, thousand } from "../steps.js";

const { succeed: ok, fail: err, map, flatMap } = Result;
const { check, checkLater } = stepsWith(ok, err);
const chain = (n) =>
  check(n).pipe(
    map(increment),
    flatMap(check),
    map(double),
    flatMap(check),
    map(increment),
    Result.getOrElse(() => -1),
  );

export const syncSuccess = (i) => chain(i);
export const syncFailure = (i) => chain(-1 - i);

const now = (n) => Effect.fromResult(check(n));
const later = (n) =>
  Effect.flatMap(
    Effect.promise(() => checkLater(n)),
    Effect.fromResult,
  );
export const asyncEveryStep = (i) =>
  Effect.runPromise(
    later(i).pipe(
      Effect.flatMap(later),
      Effect.flatMap(later),
      Effect.flatMap(later),
      Effect.flatMap(later),
    ),
  );
export const asyncSomeSteps = (i) =>
  Effect.runPromise(
    later(i).pipe(
      Effect.map(increment),
      Effect.flatMap(now),
      Effect.flatMap(later),
      Effect.map(double),
    ),
  );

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
export const generatorReused = (i) => Result.gen(() => body(i));

class OutOfStock extends Data.TaggedError("OutOfStock") {}
export const domainError = (i) => err(new OutOfStock({ sku: "A-1", left: i & 7 }));

const results = thousand.map((n) => ok(n));
export const allOfThousand = () => Result.all(results);

const { inStock, deliverable, withinLimit } = shop.checksWith(ok, err);
const { toLine, toParcel, toRefund, toQuote, total, postage, credit, estimate, withTax } = shop;
const pipelines = [
  (input) =>
    inStock(input).pipe(
      map(toLine),
      flatMap(deliverable),
      map(total),
      flatMap(withinLimit),
      map(withTax),
    ),
  (input) =>
    deliverable(input).pipe(
      map(toParcel),
      flatMap(inStock),
      map(postage),
      flatMap(withinLimit),
      map(withTax),
    ),
  (input) =>
    ok(toRefund(input)).pipe(flatMap(inStock), flatMap(deliverable), map(credit), map(withTax)),
  (input) =>
    ok(input).pipe(
      map(toQuote),
      flatMap(deliverable),
      flatMap(inStock),
      map(estimate),
      map(withTax),
    ),
];
export const mixed = (i) => shop.pipelineAt(pipelines, i)(shop.inputAt(i));
