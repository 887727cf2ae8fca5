import { defineError, describeError, errorFromJSON, UnexpectedError } from "@turnout/core";
import { expect, onTestFinished, test } from "vitest";

class Corrupt extends defineError("Corrupt", { kind: "unexpected", message: "Corrupt" }) {}
class BadlyCorrupt extends Corrupt {}
class Varying extends defineError("Varying", { kind: (data) => data.kind, message: "Varies" }) {}

test.each([
  ["UnexpectedError", UnexpectedError, "No ledger"],
  ["a declared error", Corrupt, undefined],
  ["a subclass of one", BadlyCorrupt, undefined],
  ["an error whose data picks the kind", Varying, { kind: "unexpected" }],
])("the stack of %s starts where it was made", (_, Class, argument) => {
  function deepInAService() {
    return new Class(argument);
  }
  const error = deepInAService();
  const [heading, firstFrame] = error.stack.split("\n");
  expect(heading).toBe(String(error));
  expect(firstFrame).toMatch(/at deepInAService .*stack\.test\.ts/);
  expect(describeError(error.withContext({ id: 1 }))).toContain("deepInAService");
  expect(JSON.stringify([error, { ...error }])).not.toContain("deepInAService");
  expect(Class.is(error)).toBe(true);
});

test.each([
  ["with a cause", new UnexpectedError("No ledger", { cause: new Error() })],
  ["of another kind", new Varying({ kind: "conflict" })],
  ["that was revived", errorFromJSON(JSON.stringify(new UnexpectedError())).value],
])("an error %s has no stack", (_, error) => {
  expect(error.stack).toBeUndefined();
});

test("an engine without captureStackTrace still gives the frames", () => {
  const original = Object.getOwnPropertyDescriptor(Error, "captureStackTrace");
  onTestFinished(() => Object.defineProperty(Error, "captureStackTrace", original));
  delete Error.captureStackTrace;
  expect(new Corrupt().stack).toContain("stack.test.ts");
});
