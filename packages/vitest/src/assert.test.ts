import { err, NotFoundError, ok } from "@turnout/core";
import { assertErr, assertOk } from "@turnout/vitest";
import { expect, test } from "vitest";
import { failureOf, messageOf, OutOfStock, outOfStock } from "../test/fixtures.js";

const failed = err(outOfStock);

test("they return the payload itself", () => {
  const value = {};
  expect(assertOk(ok(value))).toBe(value);
  expect(assertErr(failed)).toBe(outOfStock);
  expect(assertErr(failed, OutOfStock)).toBe(outOfStock);
  expect(assertErr(failed, "Stock.OutOfStock")).toBe(outOfStock);
});

test.each([
  ["an Err", assertOk, "toBeOk", failed, []],
  ["an Ok", assertErr, "toBeErr", ok(1), []],
  ["another class", assertErr, "toBeErr", failed, [NotFoundError]],
  ["another code", assertErr, "toBeErr", failed, ["NotFound"]],
  ["a promise", assertOk, "toBeOk", ok().toAsync(), []],
  ["a value that is no result", assertErr, "toBeErr", 5, []],
])("they fail on %s in the matcher's words", (_label, assertion, matcher, received, args) => {
  expect(messageOf(() => assertion(received, ...args))).toBe(
    messageOf(() => expect(received)[matcher](...args)),
  );
});

test("the stack starts in the test", () => {
  const { stack } = failureOf(() => assertOk(failed));
  expect(/^ +at .*/m.exec(stack)[0]).toContain("assert.test.ts");
});
