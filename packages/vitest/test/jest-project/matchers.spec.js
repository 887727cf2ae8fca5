import { expect, test } from "@jest/globals";
import { err, none, NotFoundError, ok, Result, some, ValidationError } from "@turnout/core";
import { assertErr, assertOk } from "@turnout/vitest/jest";
import { readFileSync } from "node:fs";
import { DIFFERING_PAIRS } from "./differing-pairs.js";

const missing = err(new NotFoundError("No such user"));

test("every matcher passes and fails", () => {
  const both = Result.collect([missing, err(new ValidationError("Empty"))]);
  for (const [name, args, fitting, other] of [
    ["toBeOk", [{ id: expect.any(Number) }], ok({ id: 1 }), ok({ id: "1" })],
    ["toBeErr", [NotFoundError], missing, both],
    ["toBeErr", [{ message: /user/ }], missing, ok()],
    ["toBeErr", [(error) => error.code === "NotFound"], missing, both],
    ["toBeSome", [new Set([1])], some(new Set([1])), some(new Set([2]))],
    ["toBeNone", [], none, some(1)],
    ["toHaveIssue", ["", "Empty"], both, missing],
    ["toContainError", ["Validation"], both, missing],
    ["toHaveErrorCount", [2], both, missing],
  ]) {
    expect(fitting)[name](...args);
    expect(other).not[name](...args);
    expect([fitting, other]).toEqual([expect[name](...args), expect.not[name](...args)]);
    expect(() => expect(other)[name](...args)).toThrow(/^Expected/);
    expect(() => expect(fitting).not[name](...args)).toThrow("anything but");
  }
});

test("the global expect has them too, and `.resolves` takes an AsyncResult", async () => {
  await globalThis.expect(ok(1).toAsync()).resolves.toBeOk(1);
});

test("a forgotten await never passes", () => {
  expect(() => expect(ok().toAsync()).toBeOk()).toThrow("forget `await`");
  expect(() => expect(ok().toAsync()).not.toBeErr()).toThrow("forget `await`");
});

test("a wrong value has its diff in the message", () => {
  expect(() => expect(ok({ id: 1, name: "a" })).toBeOk({ id: 2, name: "a" })).toThrow(
    /- Expected[^]*\+ Received[^]*- +"id": 2,\n\+ +"id": 1,/,
  );
});

test("an error from outside the sandbox is described as an error", () => {
  const thrown = Result.try(() => readFileSync("no-such-file")).mapErr(({ cause }) => cause);
  expect(() => assertOk(thrown)).toThrow(/an Err:\n\n {2}Error: ENOENT/);
  expect(assertErr(missing, NotFoundError)).toBe(missing.error);
});

test.each([...DIFFERING_PAIRS, ["a native error", () => new NotFoundError("a"), new Error("a")]])(
  "the tester tells %s apart",
  (_label, make, other) => {
    expect(make()).toStrictEqual(make());
    expect(make()).not.toEqual(other);
  },
);

test("toStrictEqual stays strict", () => {
  expect(ok({ a: undefined })).not.toStrictEqual(ok({}));
});

test("snapshots", () => {
  expect(ok(some(1))).toMatchInlineSnapshot(`Ok(Some(1))`);
});
