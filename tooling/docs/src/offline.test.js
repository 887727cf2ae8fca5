import path from "node:path";
import { createScratch } from "@turnout/checks/scratch";
import { expect, onTestFinished, test } from "vitest";
import { brokenLinks } from "./links.js";
import { docsOfPackage, writeFiles } from "./offline.js";
import { manualPages } from "./pages.js";

// tooling/packaging follows the links in every real tarball. These are its quick counterparts.
function brokenIn(files) {
  const { dir, remove } = createScratch();
  onTestFinished(remove);
  writeFiles(dir, files);
  const pages = [...files.keys()].filter((name) => /\.(md|txt)$/.test(name));
  return brokenLinks(
    dir,
    pages.map((name) => path.join(dir, name)),
  );
}

test("core has the whole manual, an index of it, and a short page of rules", () => {
  const files = docsOfPackage("core");
  expect(brokenIn(files)).toEqual([]);
  expect(files.get("README.md")).toContain("](manual/docs/errors.md)");
  expect(files.get("llms.txt").match(/^- \[/gm)).toHaveLength(manualPages().length);
  expect(files.get("AGENTS.md")).toContain("no-discarded-result");
  expect(files.get("AGENTS.md").split("\n").length).toBeLessThan(120);
});

test("a satellite has the pages that it links to, which name the others' places in core", () => {
  const files = docsOfPackage("pino");
  expect(brokenIn(files)).toEqual([]);
  expect(files.has("manual/docs/errors.md")).toBe(false);
  expect(files.get("manual/docs/guides/monitoring.md")).toContain(
    "(`@turnout/core/manual/docs/errors.md`)",
  );
});
