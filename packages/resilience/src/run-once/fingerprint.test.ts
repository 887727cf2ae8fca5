import { createHash } from "node:crypto";
import { none, some } from "@turnout/core";
import { afterEach, expect, test, vi } from "vitest";
import { fingerprintOf } from "./fingerprint.js";

afterEach(() => void vi.restoreAllMocks());

const file = (text, name = "a.txt") => new File([text], name);

test("inputs that mean different things have different fingerprints", async () => {
  const inputs = [
    ...[undefined, null, "null", 1, "1", 1n, true, NaN, "\ud800", "\ud801", none, some(1)],
    ...[[], {}, [[]], [1, 2], [2, 1], [[1], 2], [[1, 2]], ["a", "b"], ['b""a'], ["a", 1]],
    ...[{ a: 1 }, { a: null }, { toJSON: 1 }, JSON.parse('{"__proto__":1}')],
    ...[new Date(0), new Date(1), new URL("https://a.test"), new URL("https://b.test")],
    ...[new Map([["a", 1]]), new Map([["a", 2]]), new Set([3]), Buffer.of(1), Buffer.of(2)],
    ...[Uint8Array.of(3).buffer, Uint8Array.of(4).buffer],
    ...[file("a"), file("b"), file("a", "b.txt"), new Blob(["a"], { type: "text/csv" })],
  ];
  expect(new Set(await Promise.all(inputs.map(fingerprintOf))).size).toBe(inputs.length);
});

const shared = { a: 1 };

test.each([
  ["the order of keys", { a: 1, b: { c: 1, d: 2 } }, { b: { d: 2, c: 1 }, a: 1 }],
  ["an undefined member", { a: 1, b: undefined }, { a: 1 }],
  ["an object that occurs twice", [shared, shared], [{ a: 1 }, { a: 1 }]],
  ["when a file was made", new File(["a"], "a.txt", { lastModified: 1 }), file("a")],
  ["the class of bytes", Buffer.of(1), Uint8Array.of(1)],
])("%s makes no difference", async (_name, one, other) => {
  expect(await fingerprintOf(one)).toBe(await fingerprintOf(other));
});

test("any depth is read, and a cycle is refused", async () => {
  const deep = JSON.parse("[".repeat(50_000) + "]".repeat(50_000));
  expect(await fingerprintOf(deep)).toHaveLength(64);
  deep.push(deep);
  await expect(fingerprintOf(deep)).rejects.toThrow("circular");
});

// Fingerprints are stored data: after a change, a retry that meets an older record would get a 422.
test("the hashed text is fixed, with Node's hash and with Web Crypto", async () => {
  const input = { b: [1, "é"], a: new Date(0) };
  const text = 'object 4;list 2;"é"number 1;"b"json 1;"1970-01-01T00:00:00.000Z""a"';
  const expected = createHash("sha256").update(text).digest("hex");
  expect(await fingerprintOf(input)).toBe(expected);
  if (process.getBuiltinModule) vi.spyOn(process, "getBuiltinModule").mockReturnValue({});
  expect(await fingerprintOf(input)).toBe(expected);
});
