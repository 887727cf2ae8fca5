import { expect, test } from "vitest";
import { expectedOutput } from "./extract.js";
import { fitExamples, longLines } from "./width.js";

const NARROW = { parser: "markdown", printWidth: 24 };
const page = (code) => `\`\`\`ts continued\n${code}\n\`\`\`\n`;

test("a long line is noticed in an example, and not in prose", () => {
  const long = "x".repeat(25);
  expect(longLines(`${long}\n\n${page(`${"x".repeat(24)}\n${long}`)}`, NARROW)).toEqual([5]);
});

test.each([
  ["a remark goes above its line", "save(); // It may fail here.", "// It may fail here.\nsave();"],
  ["output goes below its line", "log(total); // => 1 and 2", "log(total);\n// => 1 and 2"],
  ["a string is no comment", 'text = "a // b, c and d";', 'text =\n  "a // b, c and d";'],
  ["a directive stays", "// @ts-expect-error: it is wrong", "// @ts-expect-error: it is wrong"],
])("%s", async (_, before, after) => {
  expect(await fitExamples(page(before), NARROW)).toBe(page(after));
});

test("output that is wrapped is still checked whole", async () => {
  const output = "one two three four five six seven eight";
  const fitted = await fitExamples(page(`log(a); // => ${output}\n// A remark.`), NARROW);
  expect(longLines(fitted, NARROW)).toEqual([]);
  expect(expectedOutput(fitted)).toEqual([output]);
});
