import { expect, onTestFinished, test } from "vitest";
import { findCrossings } from "../src/boundaries.js";
import { createScratch } from "../src/scratch.js";
import { root } from "../src/workspace.js";

test("no satellite imports or depends on another, and core depends on nothing", () => {
  expect(findCrossings(root)).toEqual([]);
});

test("each kind of crossing is found", () => {
  const { dir, remove } = createScratch({
    "packages/a/package.json": {
      name: "@turnout/a",
      dependencies: { "@turnout/core": "1" },
      devDependencies: { "@turnout/b": "1", alias: "workspace:@turnout/b@*" },
    },
    "packages/a/src/index.ts": `
      import { ok } from "@turnout/core/http";
      import type { B } from "@turnout/b/sub";
      export * from "../../b/src/index.js";
      await import("@turnout/c");`,
    "packages/core/package.json": { name: "@turnout/core", peerDependencies: { zod: "4" } },
  });
  onTestFinished(remove);
  expect(findCrossings(dir).map((crossing) => crossing.replace(/ in src.*/, ""))).toEqual([
    "@turnout/a has @turnout/core in dependencies",
    "@turnout/a has @turnout/b in devDependencies",
    "@turnout/a has alias in devDependencies",
    "@turnout/a imports @turnout/b/sub",
    "@turnout/a imports ../../b/src/index.js",
    "@turnout/a imports @turnout/c",
    "@turnout/core has zod in peerDependencies",
  ]);
});
