import { readFileSync } from "node:fs";
import path from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { createScratch } from "@turnout/checks/scratch";
import { readPackages, root } from "@turnout/checks/workspace";
import { brokenLinks } from "@turnout/docs/src/links.js";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { unpack } from "../src/pack.js";

const NOT_FOR_USERS =
  /\.test(-d)?\.|(^|\/)(test|consumers|node_modules)\/|tsbuildinfo$|tsconfig.*\.json$|\.config\./;

describe.each(readPackages())("the tarball of $name", ({ name }) => {
  const bytes = new Uint8Array(readFileSync(inject("tarballs")[name]));
  const unpacked = createPackageFromTarballData(bytes);
  const prefix = `/node_modules/${name}/`;
  const files = unpacked.listFiles().map((file) => file.slice(prefix.length));
  const read = (file) => unpacked.readFile(prefix + file);

  test("passes publint", async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: bytes.buffer },
      strict: true,
      level: "warning",
    });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  });

  test("passes are-the-types-wrong", async () => {
    const { types, problems } = await checkPackage(unpacked);
    expect(types).toEqual({ kind: "included" });
    expect(problems).toEqual([]);
  });

  test("holds its README and the licence", () => {
    expect(files).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
    expect(read("LICENSE")).toBe(readFileSync(path.join(root, "LICENSE"), "utf8"));
  });

  test("holds every file and heading that its pages link to", async () => {
    const { dir, remove } = createScratch();
    onTestFinished(remove);
    const folder = await unpack(inject("tarballs")[name], dir);
    const forAgents = name === "@turnout/core" ? ["llms.txt", "AGENTS.md"] : [];
    const pages = new Set([...files.filter((file) => file.endsWith(".md")), ...forAgents]);
    const paths = [...pages].map((page) => path.join(folder, page));
    expect(brokenLinks(folder, paths)).toEqual([]);
  });

  test("holds no tests, configuration or build state", () => {
    expect(files.filter((file) => NOT_FOR_USERS.test(file))).toEqual([]);
  });

  test("names no folder of this machine, and no version that only this workspace knows", () => {
    const folders = ["packages", "tooling", "node_modules"].map((dir) => path.join(root, dir));
    expect(files.filter((file) => folders.some((dir) => read(file).includes(dir)))).toEqual([]);
    expect(read("package.json")).not.toMatch(/"(workspace|catalog):/);
  });

  test("holds the source that each source map points to", () => {
    const sources = files
      .filter((file) => file.endsWith(".map"))
      .flatMap((map) => JSON.parse(read(map)).sources.map((to) => path.posix.join(map, "..", to)));
    expect(sources).toContain("src/index.ts");
    expect(sources.filter((source) => !files.includes(source))).toEqual([]);
  });
});
