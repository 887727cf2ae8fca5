import { CombinedError, err, none, NotFoundError, ok, Result, some } from "@turnout/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { outOfStock } from "../../test/errors.js";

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
  ["keys in another order", ok({ a: [1], b: NaN }), ok({ b: NaN, a: [1] })],
  ["maps of dates", ok(new Map([[1, new Date(5)]])), ok(new Map([[1, new Date(5)]]))],
  ["results that differ in a note", ok(some(ok(1))), ok(some(ok(1))).withNote("ignored")],
  ["cycles", ok(ring()), ok(ring())],
  [
    "instances and bytes",
    ok([secret, new Money(1), bytes(1)]),
    ok([secret, new Money(1), bytes(1)]),
  ],
  ["errors that differ in their cause", err(outOfStock()), err(outOfStock().withCause("ignored"))],
])("equal: %s", (_, a, b) => expect(Result.equals(a, b)).toBe(true));

test.each([
  ["an Ok and an Err", ok(1), err(1)],
  ["a number and its text", ok(1), ok("1")],
  ["an array and an object", ok([]), ok({})],
  ["an undefined member and a missing one", ok({ a: undefined }), ok({})],
  ["dates", ok(new Date(1)), ok(new Date(2))],
  ["URLs", ok(new URL("https://a.example")), ok(new URL("https://b.example"))],
  ["instances with private state", ok(secret), ok(new Secret(2))],
  ["amounts of money", ok(new Money(1)), ok(new Money(2))],
  ["buffers", ok(bytes(1)), ok(bytes(2))],
  ["data views", ok(new DataView(bytes(1))), ok(new DataView(bytes(2)))],
  ["promises", ok(Promise.resolve(1)), ok(Promise.resolve(2))],
  ["iterators", ok([1].values()), ok([1].values())],
  ["Some of undefined and None", ok(some(undefined)), ok(none)],
  ["nested results", ok(ok(1)), ok(ok(2))],
  ["native errors' messages", err(new Error("a")), err(new Error("b"))],
  ["domain errors' messages", err(new NotFoundError("a")), err(new NotFoundError("b"))],
  ["domain errors' data", err(outOfStock(1)), err(outOfStock(2))],
])("unequal: %s", (_, a, b) => expect(Result.equals(a, b)).toBe(false));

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

describe("anyOrder", () => {
  const combined = (errors) => err(new CombinedError(errors));
  const inAnyOrder = (a, b, options) =>
    Result.equals(combined(a), combined(b), { anyOrder: true, ...options });

  test("reads each error a fixed number of times, however many there are", () => {
    let reads = 0;
    const make = (_, id) => ({
      code: "Same",
      get data() {
        reads++;
        return { id };
      },
    });
    const [a, b] = [Array.from({ length: 500 }, make), Array.from({ length: 500 }, make).reverse()];
    const [left, right] = [combined(a), combined(b)];
    reads = 0;
    expect(Result.equals(left, right, { anyOrder: true })).toBe(true);
    expect(reads).toBeLessThanOrEqual(4 * 500);
  });

  test("agrees with comparing every pair", () => {
    const member = fc.oneof(
      fc.constantFrom(0, -0, 1, "1", NaN, null, undefined, 1n),
      fc.jsonValue({ maxDepth: 2 }),
    );
    const compareErrors = (a, b) => Result.equals(ok(a), ok(b));
    fc.assert(
      fc.property(fc.array(member, { minLength: 1 }), fc.nat(), member, (errors, at, stranger) => {
        const others = structuredClone(errors).reverse();
        expect(inAnyOrder(errors, others)).toBe(true);
        others[at % others.length] = stranger;
        expect(inAnyOrder(errors, others)).toBe(inAnyOrder(errors, others, { compareErrors }));
      }),
      { seed: 1 },
    );
  });

  test("tells apart errors that differ only far inside, and copes with cycles", () => {
    const long = (last) => [...Array(200).fill(0), last];
    expect(inAnyOrder([long(1), long(2)], [long(2), long(1)])).toBe(true);
    expect(inAnyOrder([long(1), long(1)], [long(2), long(1)])).toBe(false);
    const cycle = () => {
      const node = {};
      return Object.assign(node, { a: node, b: node });
    };
    expect(inAnyOrder([cycle(), 1], [1, cycle()])).toBe(true);
  });

  test("holds inside a member too", () => {
    expect(
      inAnyOrder([new CombinedError(["a", "b"]), "c"], ["c", new CombinedError(["b", "a"])]),
    ).toBe(true);
  });
});
