import { expect, onTestFinished, test } from "vitest";
import { findTangles } from "../src/layers.js";
import { createScratch } from "../src/scratch.js";

function tanglesOf(files) {
  const { dir, remove } = createScratch(files);
  onTestFinished(remove);
  return findTangles(dir, [["base"], ["errors"], ["top"]]);
}

test("finds two folders that import values from each other, through different files", () => {
  const tangles = tanglesOf({
    "a/one.ts": `import { b } from "../b/one.js";`,
    "b/two.ts": `export { a } from "../a/two.js";`,
  });
  expect(tangles).toEqual(["a -> b -> a"]);
});

test("finds a longer circle, and one between the folders of a folder", () => {
  const tangles = tanglesOf({
    "in/a/x.ts": `import "../b/x.js";`,
    "in/b/x.ts": `import "../c/deep/x.js";`,
    "in/c/deep/x.ts": `import "../../a/x.js";`,
  });
  expect(tangles).toEqual(["in/a -> in/b -> in/c -> in/a"]);
});

test("finds a layer that imports a higher one, or an entry", () => {
  const tangles = tanglesOf({
    "base/x.ts": `import "../errors/x.js"; import "../index.js";`,
    "top/x.ts": `import "../base/x.js";`,
  });
  expect(tangles).toEqual([
    "base/x.ts imports errors/x.ts, above it",
    "base/x.ts imports index.ts, above it",
  ]);
});

test("lets types and tests go either way", () => {
  const tangles = tanglesOf({
    "a/x.ts": `import { b } from "../b/x.js";`,
    "b/x.ts": `import type { A } from "../a/x.js"; export type { A } from "../a/x.js";`,
    "b/x.test.ts": `import { a } from "../a/x.js";`,
  });
  expect(tangles).toEqual([]);
});
