import { err, isTransient, ok, TimeoutError } from "@turnout/core";
import { assertErr } from "@turnout/vitest";
import { expect, test, vi } from "vitest";
import { messageOf, outOfStock, several } from "../test/fixtures.js";

const failed = err(outOfStock);

test("an arrow, a function and a guard are all predicates", () => {
  expect(failed).toBeErr((error) => error.data.left < 5);
  expect(failed).not.toBeErr((error) => error.data.urgent);
  expect(failed).not.toBeErr(isTransient);
  expect(err(new TimeoutError())).toBeErr(isTransient);
  expect(several).toContainError(isTransient);
  expect([failed, ok()]).toEqual([expect.toBeErr(() => true), expect.not.toBeErr(() => true)]);
  expect(assertErr(failed, (error) => error.kind === "conflict")).toBe(outOfStock);
});

test("it is given the error alone, and only an error", () => {
  const predicate = vi.fn(() => true);
  expect(ok(1)).not.toBeErr(predicate);
  expect(failed).toBeErr(predicate);
  expect(predicate.mock.calls).toEqual([[outOfStock]]);
});

test("a class is never called, whatever it was compiled to", () => {
  class Plain {}
  function Bare() {}
  function Compiled() {
    throw new Error("Called");
  }
  Compiled.prototype = Object.create(Error.prototype);

  for (const Class of [Plain, Bare, Compiled, Error]) {
    expect(err(Object.create(Class.prototype))).toBeErr(Class);
    expect(err("text")).not.toBeErr(Class);
  }
});

test("a failure names the predicate, or quotes it", () => {
  expect(messageOf(() => expect(failed).toBeErr(isTransient))).toMatch(
    /^Expected an Err satisfying isTransient, but received an Err:\n\n {2}OutOfStock/,
  );
  expect(messageOf(() => assertErr(failed, (error) => error.data.left > 5))).toContain(
    "satisfying (error) => error.data.left > 5, but",
  );
});
