import "@turnout/vitest";
import { err, ok, some } from "@turnout/core";
import { describe, expect, test } from "vitest";
import { outOfStock } from "../test/fixtures.js";

describe.each([
  ["toBeOk", []],
  ["toBeErr", []],
  ["toBeSome", []],
  ["toBeNone", []],
  ["toHaveIssue", ["email"]],
  ["toContainError", ["Timeout"]],
  ["toHaveErrorCount", [1]],
])("%s", (name, args) => {
  test.each([
    ["a promise", Promise.resolve(ok())],
    ["an AsyncResult", ok().toAsync()],
  ])("never passes on %s, however it is negated", (_label, pending) => {
    for (const assertion of [
      () => expect(pending)[name](...args),
      () => expect(pending).not[name](...args),
      () => expect([pending]).toEqual([expect[name](...args)]),
      () => expect([pending]).toEqual([expect.not[name](...args)]),
      () => expect([pending]).not.toEqual([expect[name](...args)]),
    ]) {
      expect(assertion).toThrow("a promise or an AsyncResult. Did you forget `await`?");
    }
  });

  test.each([
    ["undefined", undefined, /but received undefined$/],
    ["null", null, /but received null$/],
    ["text", "ok", /but received "ok"$/],
    ["a function", () => ok(), "a function. Did you forget to call it?"],
    [
      "a bare error",
      outOfStock,
      "an error that is not wrapped in `err()`: OutOfStock [Stock.OutOfStock]",
    ],
    [
      "a cloned result",
      structuredClone(ok(1)),
      "only looks like one: { ok: true, value: 1 }. If it was serialised",
    ],
  ])("never passes on %s, which is no result", (_, value, message) => {
    expect(() => expect(value)[name](...args)).toThrow(message);
    expect(() => expect(value).not[name](...args)).toThrow(message);
  });
});

test("a result and an option are not taken for each other", () => {
  expect(() => expect(some(1)).not.toBeErr()).toThrow("a Result, but received an Option: Some(1)");
  expect(() => expect(ok(1)).not.toBeNone()).toThrow("an Option, but received a Result: Ok(1)");
});

test.each([
  ["toBeErr", async () => true, "must be synchronous"],
  ["toHaveIssue", undefined, "path must be text"],
  ["toHaveErrorCount", 0, "a whole number from 1 up, not 0"],
  ["toHaveErrorCount", "2", 'a whole number from 1 up, not "2"'],
])("%s refuses an argument that could never match", (name, argument, message) => {
  expect(() => expect(err(outOfStock)).not[name](argument)).toThrow(message);
});
