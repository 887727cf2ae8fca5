import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createScratch } from "@turnout/checks/scratch";
import { root } from "@turnout/checks/workspace";
import { brokenLinks } from "@turnout/docs/src/links.js";
import { expect, onTestFinished, test } from "vitest";
import { example } from "../src/readme-example.js";
import { node, pnpm, shell } from "../src/shell.js";

test("the README's example runs from the last commit, installed by pnpm from a git URL", async () => {
  const [commit] = await shell("git", ["rev-parse", "HEAD"], root);
  const urlOf = (name) =>
    `git+${pathToFileURL(root)}#${commit}&path:/packages/${name.replace("@turnout/", "")}`;

  const { dir, remove } = createScratch({
    ...example.files,
    "pnpm-workspace.yaml": {
      onlyBuiltDependencies: example.packages.map((name) => `${name}@${urlOf(name)}`),
    },
  });
  onTestFinished(remove);

  await pnpm(["add", ...example.packages.map(urlOf), ...example.peers], dir);

  expect(example.output).not.toEqual([]);
  expect(await node(["example.js"], dir)).toEqual(example.output);
  const untyped = example.packages.filter(
    (name) => !existsSync(path.join(dir, "node_modules", name, "dist/esm/index.d.ts")),
  );
  expect(untyped).toEqual([]);
  const folders = example.packages.map((name) => path.join(dir, "node_modules", name));
  expect(folders.flatMap((folder) => brokenLinks(folder))).toEqual([]);
  expect(existsSync(path.join(dir, "node_modules/@turnout/core/llms.txt"))).toBe(true);
});
