import { createRequire } from "node:module";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../src/run.js";
import { createScratch } from "../src/scratch.js";
import { filesIn, readPackages } from "../src/workspace.js";

const require = createRequire(import.meta.url);
const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`));

// These two augment modules, and each checks its own types against several versions of its host.
const CHECKED_BY_THEMSELVES = ["vitest", "chai"];

const typeTests = readPackages()
  .filter(({ folder }) => !CHECKED_BY_THEMSELVES.includes(folder))
  .flatMap(({ dir }) => [...filesIn(dir)].filter((file) => file.endsWith(".test-d.ts")));

test.each([
  ["5.4", "typescript-5.4"],
  ["6", "typescript"],
  ["7", "typescript-7"],
])(
  "the type tests pass against the built declarations on TypeScript %s",
  async (version, name) => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: "es2022",
      // As in the packages' own checks. Beside the DOM's types, undici refuses the platform's Blob.
      lib: ["es2023"],
      module: "nodenext",
      types: ["node"],
      typeRoots: [path.dirname(folderOf("@types/node"))],
    };
    const { dir, remove } = createScratch({
      "tsconfig.json": { compilerOptions, files: typeTests },
    });
    onTestFinished(remove);

    const tsc = path.join(folderOf(name), "bin/tsc");
    expect(await run(process.execPath, [tsc, "--version"])).toContain(`Version ${version}.`);
    // Without the source condition, every package resolves to its dist folder.
    expect(await run(process.execPath, [tsc, "-p", dir])).toBe("");
  },
  180_000,
);
