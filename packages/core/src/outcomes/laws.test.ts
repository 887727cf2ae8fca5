import { err, none, ok, some } from "@turnout/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 5 });
const results = fc.oneof(fc.integer().map(ok), fc.string().map(err));
const options = fc.option(fc.integer().map(some), { nil: none, freq: 3 });
const functions = fc.func(fc.integer());

describe.each([
  ["Result", results, ok],
  ["Option", options, some],
])("%s", (_, values, unit) => {
  const steps = fc.func(values);

  test("is a functor", () => {
    holds(values, (m) => void expect(m.map((x) => x)).toEqual(m));
    holds(
      values,
      functions,
      functions,
      (m, f, g) => void expect(m.map(f).map(g)).toEqual(m.map((x) => g(f(x)))),
    );
  });

  test("is a monad", () => {
    holds(fc.integer(), steps, (x, f) => void expect(unit(x).andThen(f)).toEqual(f(x)));
    holds(values, (m) => void expect(m.andThen(unit)).toEqual(m));
    holds(values, steps, steps, (m, f, g) => {
      expect(m.andThen(f).andThen(g)).toEqual(m.andThen((x) => f(x).andThen(g)));
    });
  });
});

test("AsyncResult agrees with Result on any chain, whether its callbacks are sync or async", async () => {
  const annotated = fc.oneof(
    results,
    results.map((r) => r.withNote("n").withMetadata({ ok: r.ok })),
  );
  const call = (name, ...args) => fc.tuple(fc.constant(name), fc.tuple(...args), fc.boolean());
  const callback = (outcomes) => fc.func(outcomes).map((f) => (payload) => f(String(payload)));
  const step = fc.oneof(
    ...["map", "tryMap", "mapErr", "tap", "tapErr"].map((name) =>
      call(name, callback(fc.integer())),
    ),
    ...["andThen", "andThrough", "orElse"].map((name) => call(name, callback(annotated))),
    ...["and", "or"].map((name) => call(name, annotated)),
    call("ensure", callback(fc.boolean()), fc.string()),
    call("ensureAll", fc.array(callback(results), { maxLength: 3 })),
    call("recover", fc.constant("Combined"), callback(annotated)),
    call("withNote", fc.string()),
  );
  const delay = (arg) => (typeof arg === "function" ? async (payload) => arg(payload) : arg);

  await fc.assert(
    fc.asyncProperty(annotated, fc.array(step), async (start, chain) => {
      const expected = chain.reduce((r, [name, args]) => r[name](...args), start);
      const actual = chain.reduce(
        (r, [name, args, isAsync]) => r[name](...(isAsync ? args.map(delay) : args)),
        start.toAsync(),
      );
      expect({ ...(await actual) }).toEqual({ ...expected });
    }),
    { seed: 6, numRuns: 500 },
  );
});
