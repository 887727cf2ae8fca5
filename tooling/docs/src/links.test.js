import { createScratch } from "@turnout/checks/scratch";
import { expect, onTestFinished, test } from "vitest";
import { brokenLinks, rewriteLinks } from "./links.js";
import { root } from "./pages.js";

test("every link within the repository leads to a file, and to a heading in it", () => {
  expect(brokenLinks(root)).toEqual([]);
});

test("a missing file, image or heading is noticed, and so is a file outside the folder", () => {
  const { dir, remove } = createScratch({
    "outside.md": "",
    "in/a.md": "# Top\n\n[a](#top) [b](#nowhere) [c](nothing.md) ![d](d.png) [e](../outside.md)",
  });
  onTestFinished(remove);
  expect(brokenLinks(`${dir}/in`)).toEqual(
    ["#nowhere", "nothing.md", "d.png", "../outside.md"].map((href) => `a.md: ${href}`),
  );
});

test.each([
  ["an inline link", "[`a[0]`](../b.md#c)", "[`a[0]`](/b.md#c)"],
  ["an image", "![a](b.png)", "![a](/docs/b.png)"],
  ["references", "[a][B] [b]\n\n[b]: c.md\n", "[a](/docs/c.md) [b](/docs/c.md)\n\n"],
])("rewrites %s", (_, markdown, expected) => {
  expect(rewriteLinks(markdown, "docs/a.md", ({ target, to }) => to(`/${target}`))).toBe(expected);
});

test("leaves code, URLs, anchors and plain brackets as they are", () => {
  const markdown = "`a[0](b)` [a](https://a.example) [a](#b) [c]\n\n```ts\nd[0](e);\n```\n";
  expect(rewriteLinks(markdown, "a.md", () => "rewritten")).toBe(markdown);
});
