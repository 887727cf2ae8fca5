import { err, none, ok, Option, Result, some } from "@turnout/core";
import { expect, test, vi } from "vitest";

const both = (use) => [some(1), none].map(use);

test("asking and transforming", () => {
  expect(both((o) => [o.some, o.isSome(), o.isNone(), o.isSomeAnd((n) => n === 1)])).toEqual([
    [true, true, false, true],
    [false, false, true, false],
  ]);
  expect(both((o) => o.map(() => null))).toEqual([some(null), none]);
  expect(both((o) => o.map(some).flatten())).toEqual([some(1), none]);
  expect([some(ok(1)), some(err(2)), none].map((o) => o.transpose())).toEqual([
    ok(some(1)),
    err(2),
    ok(none),
  ]);
});

test("chaining and recovering", () => {
  expect(both((o) => o.andThen((n) => some([n])))).toEqual([some([1]), none]);
  expect(both((o) => o.and(some(2)))).toEqual([some(2), none]);
  expect([1, 0].map((n) => some(n).filter(Boolean))).toEqual([some(1), none]);
  expect([...both((o) => o.zip(some(2))), some(1).zip(none)]).toEqual([some([1, 2]), none, none]);
  expect(both((o) => o.or(some(2)))).toEqual([some(1), some(2)]);
  expect(both((o) => o.orElse(() => some(2)))).toEqual([some(1), some(2)]);
});

test("observing and leaving", () => {
  const seen = vi.fn();
  expect(both((o) => o.tap(seen).tapNone(seen))).toEqual([some(1), none]);
  expect(seen.mock.calls).toEqual([[1], []]);
  expect(both((o) => o.match({ some: String, none: () => "-" }))).toEqual(["1", "-"]);
  expect(
    both((o) => [o.unwrapOr(0), o.unwrapOrElse(() => 2), o.toNullable(), o.toArray()]),
  ).toEqual([
    [1, 1, 1, [1]],
    [0, 2, null, []],
  ]);
  expect(both((o) => o.toResult(() => "e"))).toEqual([ok(1), err("e")]);
  expect(both(String)).toEqual(["Some(1)", "None"]);
  expect(() => none.unwrap("No admin")).toThrow("No admin: got None");
});

test("lookups tell a stored undefined from a missing entry", () => {
  expect([0, null, undefined].map(Option.fromNullable)).toEqual([some(0), none, none]);
  expect([[undefined, 2], []].map(Option.first)).toEqual([some(undefined), none]);
  expect([new Set([1, 2]), []].map(Option.last)).toEqual([some(2), none]);
  expect([[1], [1, 2], []].map((items) => Option.single(items))).toEqual([some(1), none, none]);
  expect(Option.single([1, 2], (n) => n > 1)).toEqual(some(2));
  expect([1, 5].map((min) => Option.find([1, 2, 3], (n) => n > min))).toEqual([some(2), none]);
  expect(["a", "b"].map((key) => Option.get(new Map([["a", undefined]]), key))).toEqual([
    some(undefined),
    none,
  ]);
  expect(["a", "toString"].map((key) => Option.get({ a: 1 }, key))).toEqual([some(1), none]);
  expect([0, 1].map((index) => Option.get(["x"], index))).toEqual([some("x"), none]);
});

test("lookups stop reading as soon as they know", () => {
  function* endless() {
    for (let n = 0; ; n++) yield n;
  }
  expect([Option.first(endless()), Option.single(endless())]).toEqual([some(0), none]);
});

test("all and equals", () => {
  expect(Option.all({ a: some(1), b: some(2) })).toEqual(some({ a: 1, b: 2 }));
  expect(Option.all([some(1), none])).toBe(none);
  expect([some([1]), some([2]), none].map((o) => Option.equals(some([1]), o))).toEqual([
    true,
    false,
    false,
  ]);
  expect(Option.equals(some(1), some(2), { compareValues: () => true })).toBe(true);
});

test("generators leave with none, and clean up", () => {
  const cleanUp = vi.fn();
  const add = Option.fn(function* (a, b) {
    try {
      return some((yield* a) + (yield* b));
    } finally {
      cleanUp();
    }
  });
  expect(both((o) => add(some(2), o))).toEqual([some(3), none]);
  expect(cleanUp).toHaveBeenCalledTimes(2);
  expect(
    both((o) =>
      Result.gen(function* () {
        return ok(yield* o.toResult("e"));
      }),
    ),
  ).toEqual([ok(1), err("e")]);
  expect(() =>
    Option.gen(function* () {
      return some(yield* err("e"));
    }),
  ).toThrow("yield* on options");
});
