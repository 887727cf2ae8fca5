import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { installProjects } from "../src/install.js";
import { node } from "../src/shell.js";

const require = createRequire(import.meta.url);

const readConsumer = (name) =>
  readFileSync(path.join(import.meta.dirname, `../consumers/${name}.ts`), "utf8");

const strict = { strict: true, skipLibCheck: true, target: "es2022", module: "nodenext" };
const library = {
  dependencies: [
    ...["core", "endpoints", "features", "http", "resilience", "zod"].map((n) => `@turnout/${n}`),
    "zod",
  ],
  files: {
    "library.ts": readConsumer("library"),
    "tsconfig.json": { compilerOptions: { ...strict, declaration: true }, files: ["library.ts"] },
  },
};

let dir;
beforeAll(async () => {
  const projects = await installProjects({ library }, inject("tarballs"));
  dir = path.join(projects.dir, "library");
  return projects.remove;
});

test.each([
  ["5.4", "typescript-5.4"],
  ["6", "typescript"],
  ["7", "typescript-7"],
])("a library built on Turnout emits declarations on TypeScript %s", async (version, compiler) => {
  const tsc = path.join(require.resolve(`${compiler}/package.json`), "../bin/tsc");
  await node([tsc, "--outDir", version], dir);

  const declarations = readFileSync(path.join(dir, version, "library.d.ts"), "utf8");
  expect(declarations).toContain("export declare class OutOfStock");
  expect(declarations).not.toMatch(/\bany\b|node_modules|\/dist\//);

  // The library's own user sees only what was emitted.
  writeFileSync(path.join(dir, version, "user.ts"), readConsumer("library-user"));
  writeFileSync(
    path.join(dir, version, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { ...strict, noEmit: true }, files: ["user.ts"] }),
  );
  expect(await node([tsc, "-p", version], dir)).toEqual([]);
});
