import { cpSync } from "node:fs";
import path from "node:path";
import { createScratch } from "@turnout/checks/scratch";
import { expect, inject, onTestFinished, test } from "vitest";
import { node, shell } from "../src/shell.js";

// On Nest 11, which is CommonJS. The package's own tests run on Nest 12, which is ES modules.
test("a project laid out as Nest's template builds, runs, and passes its Jest tests", async () => {
  const { dir, remove } = createScratch();
  onTestFinished(remove);
  cpSync(path.join(import.meta.dirname, "../nest-project"), dir, { recursive: true });
  const npm = (...args) => shell("npm", args, dir);
  const passedBy = async (script) => {
    const [report] = await npm("run", "--silent", script, "--", "--json");
    return JSON.parse(report).numPassedTests;
  };

  const tarballs = ["core", "nest"].map((name) => inject("tarballs")[`@turnout/${name}`]);
  await npm("install", "--no-audit", "--prefer-offline", "--ignore-scripts", ...tarballs);

  await npm("run", "build");
  expect(await node(["dist/main.js"], dir)).toEqual(["409 Stock.OutOfStock"]);
  expect([await passedBy("test"), await passedBy("test:e2e")]).toEqual([1, 16]);
});
