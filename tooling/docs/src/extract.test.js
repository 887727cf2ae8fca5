import { expect, test } from "vitest";
import { expectedOutput, extractExamples } from "./extract.js";
import { runExample } from "./run-example.js";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

test("examples keep their line numbers, and a continuation skips fragments", () => {
  const page =
    fence("ts", "a") + fence("ts fragment", "b") + fence("sh", "c") + fence("ts continued", "d");
  const [first, second, ...rest] = extractExamples(page);
  expect(first.code.split("\n").indexOf("a") + 1).toBe(2);
  expect(first.code.split("\n").indexOf("d") + 1).toBe(14);
  expect(second).toMatchObject({ line: 6, runs: false });
  expect(rest).toEqual([]);
});

test("an example that could escape the check is refused", () => {
  expect(() => extractExamples(fence("ts skip", "a"))).toThrow("Unknown example mode");
  expect(() => extractExamples("- item\n\n  ```ts\n  a\n  ```\n")).toThrow("inside a list");
});

test("an example fails when it does not print what it says", async () => {
  const expected = expectedOutput("console.log(1); // => 2");
  await expect(runExample(() => console.log(1), expected)).rejects.toThrow("to include '2'");
  await expect(runExample(() => console.log(2), expected)).resolves.toBeUndefined();
});
