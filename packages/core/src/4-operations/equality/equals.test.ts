import { CombinedError, err, none, NotFoundError, ok, Result, some } from "@turnout/core";
import { expect, test } from "vitest";
import { outOfStock } from "../../../test/errors.js";

const ring = () => {
  const node = {};
  return Object.assign(node, { next: node });
};
class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
class Money extends Secret {
  toJSON() {
    return this.reveal();
  }
}
const secret = new Secret(1);
const bytes = (...values) => Uint8Array.from(values).buffer;
const combined = (...errors) => err(new CombinedError(errors));

test.each([
  [ok({ a: [1], b: NaN }), ok({ b: NaN, a: [1] })],
  [ok(new Map([[1, new Date(5)]])), ok(new Map([[1, new Date(5)]]))],
  [ok(some(ok(1))), ok(some(ok(1))).withNote("ignored")],
  [ok(ring()), ok(ring())],
  [ok([secret, new Money(1), bytes(1)]), ok([secret, new Money(1), bytes(1)])],
  [err(outOfStock()), err(outOfStock().withCause("ignored"))],
])("equal: case %#", (a, b) => expect(Result.equals(a, b)).toBe(true));

test.each([
  [ok(1), err(1)],
  [ok(1), ok("1")],
  [ok([]), ok({})],
  [ok({ a: undefined }), ok({})],
  [ok(new Date(1)), ok(new Date(2))],
  [ok(new URL("https://a.example")), ok(new URL("https://b.example"))],
  [ok(secret), ok(new Secret(2))],
  [ok(new Money(1)), ok(new Money(2))],
  [ok(bytes(1)), ok(bytes(2))],
  [ok(new DataView(bytes(1))), ok(new DataView(bytes(2)))],
  [ok(Promise.resolve(1)), ok(Promise.resolve(2))],
  [ok([1].values()), ok([1].values())],
  [ok(some(undefined)), ok(none)],
  [ok(ok(1)), ok(ok(2))],
  [err(new Error("a")), err(new Error("b"))],
  [err(new NotFoundError("a")), err(new NotFoundError("b"))],
  [err(outOfStock(1)), err(outOfStock(2))],
])("unequal: case %#", (a, b) => expect(Result.equals(a, b)).toBe(false));

test("comparers replace the default", () => {
  expect(Result.equals(ok("a"), ok("A"), { compareValues: (a, b) => a.toUpperCase() === b })).toBe(
    true,
  );
  const compareErrors = (a, b) => a.code === b.code;
  expect(Result.equals(err(outOfStock(1)), err(outOfStock(2)), { compareErrors })).toBe(true);
  expect(Result.equals(combined(outOfStock(1)), combined(outOfStock(2)), { compareErrors })).toBe(
    true,
  );
});

test("combined errors can be in any order, but each counts once", () => {
  expect(Result.equals(combined("a", "b"), combined("b", "a"))).toBe(false);
  expect(Result.equals(combined("a", "b"), combined("b", "a"), { anyOrder: true })).toBe(true);
  expect(Result.equals(combined("a", "a", "b"), combined("a", "b", "b"), { anyOrder: true })).toBe(
    false,
  );
});
