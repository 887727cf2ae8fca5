import "@turnout/vitest";
import { err, none, NotFoundError, ok, some, TimeoutError, ValidationError } from "@turnout/core";
import { describe, expect, test } from "vitest";
import {
  failureOf,
  invalid,
  messageOf,
  OutOfStock,
  outOfStock,
  several,
} from "../test/fixtures.js";

test("an unexpected Err shows its code, message, data, context and causes", () => {
  const cause = new TimeoutError("Count took too long", { cause: "socket closed" });
  const result = err(outOfStock.withCause(cause).withContext({ order: 7n }));
  expect(messageOf(() => expect(result).toBeOk())).toBe(`Expected an Ok, but received an Err:

  OutOfStock [Stock.OutOfStock]: Only 2 of A-1 left
    kind: conflict
    data: { sku: "A-1", left: 2 }
    context: { order: 7n }
  Caused by: TimeoutError [Timeout]: Count took too long
    kind: timeout
  Caused by: "socket closed"`);
});

test("a cause's stack is quoted in short, and cannot pass for the assertion's", () => {
  const message = messageOf(() => expect(err(outOfStock.withCause(new Error("boom")))).toBeOk());
  expect(message).toMatch(/Caused by: Error: boom\n +from .*messages\.test\.ts/);
  expect(message.match(/^ +from /gm)).toHaveLength(3);
  expect(message).not.toMatch(/^\s*at /m);
});

test("a CombinedError shows its members", () => {
  const message = messageOf(() => expect(several).toContainError(NotFoundError));
  expect(message).toMatch(
    /^Expected an Err containing an error of class NotFoundError \[NotFound\]/,
  );
  expect(message).toMatch(/- OutOfStock [^]*- ValidationError [^]*- TimeoutError /);
});

test.each([
  [ok(1), "toBeErr", [], "an Err"],
  [ok(1), "toBeErr", [OutOfStock], "an Err of class OutOfStock [Stock.OutOfStock]"],
  [ok(1), "toBeErr", [TypeError], "an Err of class TypeError"],
  [ok(1), "toBeErr", ["Gone"], 'an Err with code "Gone"'],
  [ok(1), "toBeErr", [/left/], "an Err with a message matching /left/"],
  [ok(1), "toBeErr", [new TimeoutError("Slow")], "an Err equal to TimeoutError [Timeout]: Slow"],
  [ok(1), "toBeErr", [{ kind: "gone" }], 'an Err matching { kind: "gone" }'],
  [ok(1), "toBeOk", [expect.any(String)], "Ok(Any<String>)"],
  [ok(1), "toBeOk", [expect.objectContaining({ a: 1 })], "Ok(ObjectContaining({ a: 1 }))"],
  [ok(1), "toHaveErrorCount", [1], "an Err with 1 error"],
  [
    ok(1),
    "toHaveIssue",
    [["a", 0], /x/],
    'an Err with an issue at "a[0]" matching { message: /x/ }',
  ],
  [none, "toBeSome", [], "a Some"],
  [some(1), "toBeSome", [2], "Some(2)"],
  [some(1), "toBeNone", [], "None"],
])("%s failing %s says that it expected $3", (received, name, args, expected) => {
  expect(messageOf(() => expect(received)[name](...args))).toBe(
    `Expected ${expected}, but received ${received}`,
  );
});

test("a negated failure says so, and has no diff", () => {
  const failure = failureOf(() => expect(ok(1)).not.toBeOk(1));
  expect(failure.message).toBe("Expected anything but Ok(1), but received Ok(1)");
  expect(failure.actual).toBeUndefined();
});

describe("the diff", () => {
  test("of a wrong value is between the values", () => {
    const { actual, expected } = failureOf(() => expect(ok({ id: 1 })).toBeOk({ id: 2 }));
    expect([actual, expected]).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test("of a partial holds only the members that it names", () => {
    const pattern = { message: /left/, data: { left: 3 } };
    const { actual } = failureOf(() => expect(err(outOfStock)).toBeErr(pattern));
    expect(actual).toEqual({ message: /left/, data: { left: 2 } });
  });

  test("of two errors is between their fields", () => {
    const other = new OutOfStock({ sku: "A-1", left: 3 });
    const { actual, expected } = failureOf(() => expect(err(outOfStock)).toBeErr(other));
    expect([actual, expected]).toStrictEqual([{ ...outOfStock }, { ...other }]);
  });

  test("of an issue is with the one at that path", () => {
    const { actual } = failureOf(() => expect(err(invalid)).toHaveIssue("email", "Required"));
    expect(actual).toEqual({ message: "Not an address" });
  });
});

test("a missing issue lists the paths that have one", () => {
  const many = Array.from({ length: 25 }, (_, index) => ({ path: [index], message: "Bad" }));
  const lastLine = (error) =>
    messageOf(() => expect(err(error)).toHaveIssue("name"))
      .split("\n")
      .at(-1);
  expect(lastLine(invalid)).toBe('Its issues are at "email", "lines[0].quantity".');
  expect(lastLine(outOfStock)).toBe("It has no issues.");
  expect(lastLine(new ValidationError(many))).toMatch(/"\[19\]", … 5 more\.$/);
});

test("a wrong count gives the real one", () => {
  expect(messageOf(() => expect(several).toHaveErrorCount(2))).toMatch(/\n\nIt holds 3\.$/);
});
