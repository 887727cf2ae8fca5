import { createScratch } from "@turnout/checks/scratch";
import { expect, inject, onTestFinished, test } from "vitest";
import { example } from "../src/readme-example.js";
import { node, pnpm, shell } from "../src/shell.js";

test.each([
  ["npm", (args, dir) => shell("npm", ["install", "--no-audit", ...args], dir)],
  ["pnpm", (args, dir) => pnpm(["add", ...args], dir)],
])("the README's example runs from tarballs installed by %s", async (_, install) => {
  const { dir, remove } = createScratch(example.files);
  onTestFinished(remove);

  const tarballs = example.packages.map((name) => inject("tarballs")[name]);
  await install(["--prefer-offline", ...tarballs, ...example.peers], dir);

  expect(example.output).not.toEqual([]);
  expect(await node(["example.js"], dir)).toEqual(example.output);
});
