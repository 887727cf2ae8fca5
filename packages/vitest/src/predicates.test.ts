import {
  entityNotFound,
  err,
  findCause,
  isTransient,
  ok,
  Option,
  TimeoutError,
} from "@turnout/core";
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

test.each([
  ["an error", entityNotFound],
  ["the same error each time", () => several],
  ["a result", (id) => err(entityNotFound("User", id))],
  ["an option", (error) => Option.fromNullable(error.cause)],
])("a function that makes %s is refused, since it would match anything", (_, make) => {
  const unrelated = err(new TimeoutError());
  for (const assertion of [
    () => expect(unrelated).toBeErr(make),
    () => expect(unrelated).not.toBeErr(make),
    () => expect(unrelated).toContainError(make),
    () => assertErr(unrelated, make),
  ]) {
    expect(assertion).toThrow("not a boolean, so it would match any error");
  }
});

test("a predicate may answer with an error that it found inside", () => {
  const caused = err(new TimeoutError("Slow", { cause: outOfStock }));
  expect(caused).toBeErr((error) => findCause(error, outOfStock.code));
  expect(several).toBeErr((error) => error.errors[0]);
});
