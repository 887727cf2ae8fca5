import fc from "fast-check";
import { expect, test } from "vitest";
import { replacerOf } from "./replacer.js";

const redact = (text, ...secrets) => replacerOf(secrets.map((secret) => [secret, "#"]))(text);

test.each([
  ["a secret, twice: secret", ["secret"], "a #, twice: #"],
  ["abab", ["ab"], "##"],
  ["<abcde>", ["bc", "abcde", "ab"], "<#>"],
  ["<abcde>", ["abc", "cde"], "<#>"],
  ["<abcdx>", ["abcde", "bc"], "<a#dx>"],
  ["aaab", ["aab"], "a#"],
])("%s without %j", (text, secrets, expected) => {
  expect(redact(text, ...secrets)).toBe(expected);
});

test("removes exactly the characters that belong to a secret", () => {
  const word = (maxLength) =>
    fc.string({ unit: fc.constantFrom("a", "b", "c"), minLength: 1, maxLength, size: "max" });
  const property = fc.property(word(40), fc.array(word(5), { maxLength: 6 }), (text, secrets) => {
    const isSecret = (index) =>
      secrets.some((secret) =>
        [...secret].some((_, back) => back <= index && text.startsWith(secret, index - back)),
      );
    const kept = [...text].filter((_, index) => !isSecret(index)).join("");
    expect(redact(text, ...secrets).replaceAll("#", "")).toBe(kept);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a long secret that repeats itself neither overflows nor multiplies the text", () => {
  expect(redact("a".repeat(60_000), "a".repeat(16_000), `${"a".repeat(16_000)}b`)).toBe("#");
});
