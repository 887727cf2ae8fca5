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

test.each([
  ["http", "undici@5"],
  ["http", "undici@6"],
  ["http", "undici@8"],
  ["zod", "zod@3.25"],
])(
  "npm adds @turnout/%s to a project that has %s, and leaves that as it is",
  async (ours, theirs) => {
    const { dir, remove } = createScratch({ "package.json": { private: true } });
    onTestFinished(remove);
    const install = (...args) =>
      shell("npm", ["install", "--no-audit", "--prefer-offline", ...args], dir);
    const [name, version] = theirs.split("@");

    await install(theirs);
    await install(...["core", ours].map((each) => inject("tarballs")[`@turnout/${each}`]));

    const script = `require("@turnout/${ours}"); require("./node_modules/${name}/package.json").version`;
    const [installed] = await node(["--print", script], dir);
    expect(installed.slice(0, version.length + 1)).toBe(`${version}.`);
  },
);
