import "@turnout/vitest";
import { err, none, NotFoundError, ok, RateLimitedError, some } from "@turnout/core";
import { expect, test } from "vitest";
import { DIFFERING_PAIRS } from "../test/differing-pairs.js";
import { outOfStock } from "../test/fixtures.js";

test.each([
  ...DIFFERING_PAIRS,
  ["a result and an option", () => ok(1), some(1)],
  ["an error and a native one", () => new NotFoundError("a"), new Error("a")],
  ["metadata", () => ok(1).withMetadata({ a: 1 }), ok(1)],
  ["waits", () => new RateLimitedError("a", { retryAfterMs: 1 }), new RateLimitedError("a")],
])("tells %s apart", (_label, make, other) => {
  expect(make()).toStrictEqual(make());
  expect(make()).not.toEqual(other);
  expect(other).not.toEqual(make());
});

test("cause and context do not count", () => {
  expect(outOfStock.withContext({ a: 1 })).toEqual(outOfStock.withCause("b"));
});

test("each matcher keeps its own strictness inside a result", () => {
  expect(ok({ a: undefined })).toEqual(ok({}));
  expect(ok({ a: undefined })).not.toStrictEqual(ok({}));
  expect(ok({ a: 1, b: 2 })).toMatchObject(ok({ a: 1 }));
  expect(err(outOfStock)).toMatchObject({ error: { data: { left: 2 } } });
  expect(some(1)).toEqual(some(expect.any(Number)));
  expect(new Set([none, some(1)])).toEqual(new Set([some(1), none]));
});

test("a cycle through a result ends", () => {
  const looped = (name) => {
    const result = ok({ name });
    result.value.owner = result;
    return result;
  };
  expect(looped("a")).toEqual(looped("a"));
  expect(looped("a")).not.toEqual(looped("b"));
});
