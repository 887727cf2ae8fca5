import "@turnout/vitest";
import { DomainError, err, none, NotFoundError, ok, some, TimeoutError } from "@turnout/core";
import { describe, expect, test, vi } from "vitest";
import { invalid, OutOfStock, outOfStock, several } from "../test/fixtures.js";

const cyclic = () => {
  const node = { name: "a" };
  return Object.assign(node, { self: node });
};
const failed = err(outOfStock);

describe.each([
  ["toBeOk", true, ok(1), []],
  ["toBeOk", true, ok(), [undefined]],
  ["toBeOk", true, ok({ id: 1, tags: ["a"] }), [{ id: expect.any(Number), tags: ["a"] }]],
  ["toBeOk", true, ok(some(new Set([1]))), [some(new Set([1]))]],
  ["toBeOk", true, ok(cyclic()), [cyclic()]],
  ["toBeOk", false, failed, []],
  ["toBeOk", false, ok(1), [2]],
  ["toBeOk", false, ok(1), [undefined]],
  ["toBeOk", false, ok({ id: 1, name: "a" }), [{ id: 1 }]],
  ["toBeOk", false, ok(new Set([1])), [new Set([2])]],
  ["toBeOk", false, err(1), [1]],

  ["toBeErr", true, failed, []],
  ["toBeErr", true, err(undefined), [undefined]],
  ["toBeErr", true, failed, [OutOfStock]],
  ["toBeErr", true, failed, [DomainError]],
  ["toBeErr", true, failed, ["Stock.OutOfStock"]],
  ["toBeErr", true, failed, [/left$/g]],
  ["toBeErr", true, failed, [outOfStock.withCause("x").withContext({ a: 1 })]],
  ["toBeErr", true, failed, [{ kind: "conflict", message: /2/, data: { left: 2 } }]],
  ["toBeErr", true, failed, [{ data: { sku: expect.stringContaining("A") } }]],
  ["toBeErr", true, failed, [expect.objectContaining({ kind: "conflict" })]],
  ["toBeErr", true, failed, [{ asymmetricMatch: (error) => error === outOfStock }]],
  [
    "toBeErr",
    true,
    err(outOfStock.withCause(new TimeoutError())),
    [{ cause: { code: "Timeout" } }],
  ],
  ["toBeErr", true, err(invalid), [{ issues: [{ path: ["email"] }, { code: "too_small" }] }]],
  ["toBeErr", true, err("boom"), ["boom"]],
  ["toBeErr", true, err(cyclic()), [cyclic()]],
  ["toBeErr", true, err(new TypeError("a")), [TypeError]],
  ["toBeErr", true, err(new TypeError("a")), [new TypeError("a")]],
  ["toBeErr", false, ok(outOfStock), []],
  ["toBeErr", false, ok(outOfStock), [OutOfStock]],
  ["toBeErr", false, failed, [undefined]],
  ["toBeErr", false, failed, [NotFoundError]],
  ["toBeErr", false, failed, ["Stock"]],
  ["toBeErr", false, failed, [outOfStock.message]],
  ["toBeErr", false, failed, [/right/]],
  ["toBeErr", false, failed, [new OutOfStock({ sku: "A-1", left: 3 })]],
  ["toBeErr", false, failed, [new Error(outOfStock.message)]],
  ["toBeErr", false, failed, [{ data: { left: 3 } }]],
  ["toBeErr", false, err({ ...outOfStock }), [outOfStock]],
  ["toBeErr", false, err(invalid), [{ issues: [{ path: ["email"] }] }]],
  ["toBeErr", false, err(null), [{}]],
  ["toBeErr", false, err(new TypeError("a")), [DomainError]],
  ["toBeErr", false, err(new TypeError("a")), [new RangeError("a")]],

  ["toBeSome", true, some(undefined), []],
  ["toBeSome", true, some([1]), [[1]]],
  ["toBeSome", false, some(1), [2]],
  ["toBeSome", false, none, []],
  ["toBeSome", false, none, [undefined]],
  ["toBeNone", true, none, []],
  ["toBeNone", false, some(undefined), []],

  ["toHaveIssue", true, err(invalid), ["email"]],
  ["toHaveIssue", true, err(invalid), ["email", "Not an address"]],
  ["toHaveIssue", true, err(invalid), ["lines[0].quantity", /small/]],
  ["toHaveIssue", true, err(invalid), ["lines.0.quantity", { code: "too_small" }]],
  ["toHaveIssue", true, several, [["lines", 0, "quantity"]]],
  ["toHaveIssue", false, err(invalid), ["lines"]],
  ["toHaveIssue", false, err(invalid), [["lines", 0]]],
  ["toHaveIssue", false, err(invalid), ["email", { code: "too_small" }]],
  ["toHaveIssue", false, failed, ["email"]],
  ["toHaveIssue", false, ok(invalid), ["email"]],

  ["toContainError", true, several, [OutOfStock]],
  ["toContainError", true, several, ["Timeout"]],
  ["toContainError", true, failed, [{ data: { left: 2 } }]],
  ["toContainError", false, several, [NotFoundError]],
  ["toContainError", false, ok(outOfStock), [OutOfStock]],
  ["toHaveErrorCount", true, several, [3]],
  ["toHaveErrorCount", true, failed, [1]],
  ["toHaveErrorCount", false, several, [2]],
  ["toHaveErrorCount", false, ok(), [1]],
])("%s is %s of %s, given $3", (name, holds, received, args) => {
  const forms = {
    plainly: [() => expect(received)[name](...args), () => expect(received).not[name](...args)],
    asymmetrically: [
      () => expect({ received }).toEqual({ received: expect[name](...args) }),
      () => expect({ received }).toEqual({ received: expect.not[name](...args) }),
    ],
  };

  test.each(Object.entries(forms))(`is ${holds}, said %s`, (_form, [affirm, deny]) => {
    expect(holds ? affirm : deny).not.toThrow();
    expect(holds ? deny : affirm).toThrow(/^expected/i);
  });
});

test("`.resolves` takes an AsyncResult or a promise", async () => {
  await expect(ok(1).toAsync()).resolves.toBeOk(1);
  await expect(Promise.resolve(failed)).resolves.not.toBeOk();
  await expect(expect(failed.toAsync()).resolves.toBeOk()).rejects.toThrow("Stock.OutOfStock");
});

test("an asymmetric matcher passes over values that are no results", () => {
  const listener = vi.fn();
  listener("started");
  listener(failed);
  expect(listener).toHaveBeenCalledWith(expect.toBeErr(OutOfStock));
  expect(listener).not.toHaveBeenCalledWith(expect.not.toBeErr());
});

test("matchers nest", () => {
  expect(ok(some(1))).toBeOk(expect.toBeSome(1));
  expect(ok(some(1))).not.toBeOk(expect.toBeNone());
});

test("results, options and errors of a second copy of core match", async () => {
  vi.resetModules();
  const copy = await import("@turnout/core");
  expect(copy.NotFoundError).not.toBe(NotFoundError);

  expect(copy.ok(copy.some(1))).toBeOk(some(1));
  expect(copy.none).toBeNone();
  const missing = copy.err(new copy.NotFoundError());
  for (const pattern of [NotFoundError, DomainError, new NotFoundError()]) {
    expect(missing).toBeErr(pattern);
  }
  expect(copy.Result.collect([missing, missing])).toHaveErrorCount(2);
  expect(missing).toStrictEqual(err(new NotFoundError()));
});
