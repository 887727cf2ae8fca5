import { err, none, NotFoundError, ok, some } from "@turnout/core";
import { expect, test } from "vitest";
import { print } from "./print.js";

class Point {
  x = 1;
}
class Empty {}

test.each([
  [
    "primitives",
    [undefined, null, NaN, -0, 1n, "a\n", Symbol("s")],
    '[undefined, null, NaN, -0, 1n, "a\\n", Symbol(s)]',
  ],
  ["keys", { a: undefined, "b-c": {} }, '{ a: undefined, "b-c": {} }'],
  ["results and options", [ok(some(1)), err(none)], "[Ok(Some(1)), Err(None)]"],
  ["instances", [new Point(), new Empty(), Object.create(null)], "[Point { x: 1 }, Empty {}, {}]"],
  [
    "collections",
    [new Map([["a", 1]]), new Set([1]), new Uint8Array([7])],
    '[Map [["a", 1]], Set [1], Uint8Array [7]]',
  ],
  [
    "dates, patterns and URLs",
    [new Date(0), /a/g, new URL("http://localhost/")],
    '[Date("1970-01-01T00:00:00.000Z"), /a/g, http://localhost/]',
  ],
  [
    "errors",
    [new NotFoundError("a"), new TypeError("b")],
    "[NotFoundError [NotFound]: a, TypeError: b]",
  ],
  ["functions", [Point, () => {}], "[[function Point], [function anonymous]]"],
])("prints %s much as they are written", (_, value, text) => {
  expect(print(value)).toBe(text);
});

test("cuts long lists, long text and deep nesting short", () => {
  expect(print(Array(25).fill(0))).toBe(`[${"0, ".repeat(20)}… 5 more]`);
  expect(print("x".repeat(501))).toBe(`"${"x".repeat(500)}"… (501 characters)`);
  expect(print([[[[[[[1]]]]]]])).toBe("[[[[[[…]]]]]]");
});

test("survives a cycle and a getter that throws", () => {
  const loop = [];
  loop.push(loop);
  expect(print(loop)).toBe("[[circular]]");
  const hostile = {
    get a() {
      throw new Error("no");
    },
  };
  expect(print(hostile)).toBe("[unprintable]");
});
