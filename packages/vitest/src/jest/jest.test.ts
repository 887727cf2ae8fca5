import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";

const require = createRequire(import.meta.url);
const fixtures = path.join(import.meta.dirname, "../../test");
const root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "turnout-jest-")));

// The built packages, as they are published, and no vitest.
beforeAll(() => {
  for (const name of ["@turnout/core", "@turnout/vitest"]) {
    const home = path.dirname(require.resolve(`${name}/package.json`));
    for (const file of ["package.json", "dist"]) {
      const copy = path.join(root, "node_modules", name, file);
      fs.cpSync(path.join(home, file), copy, { recursive: true });
    }
  }
});

afterAll(() => fs.rmSync(root, { recursive: true }));

/** Runs the specs in a new project, which has this manifest and this module syntax. */
function expectSpecsToPass({ manifest, syntax, nodeFlags = [] }) {
  const project = fs.mkdtempSync(path.join(root, "project-"));
  fs.writeFileSync(path.join(project, "package.json"), JSON.stringify(manifest));
  const specs = ["jest-project/matchers.spec.js", "jest-project/without-tester.spec.js"];
  for (const file of [...specs, "differing-pairs.js"]) {
    const source = fs.readFileSync(path.join(fixtures, file), "utf8");
    const code = ts.transpile(source, { target: "es2023", module: syntax });
    fs.writeFileSync(path.join(project, path.basename(file)), code);
  }

  const flags = ["--ci", "--json", "-i", "--no-watchman", `--cacheDirectory=${root}/.cache`];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, require.resolve("jest/bin/jest"), ...flags],
    { cwd: project, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } },
  );
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTestSuites: 2, numPendingTests: 0 });
}

test.each([
  ["with no configuration", { manifest: {}, syntax: "commonjs" }],
  [
    "as native modules",
    {
      manifest: { type: "module", jest: { transform: {} } },
      syntax: "esnext",
      nodeFlags: ["--experimental-vm-modules"],
    },
  ],
  [
    "in a project that has Babel compile Turnout, as release 0.1.0 needed",
    {
      manifest: {
        jest: {
          transform: {
            "\\.js$": [
              "babel-jest",
              { plugins: [require.resolve("@babel/plugin-transform-modules-commonjs")] },
            ],
          },
          transformIgnorePatterns: ["/node_modules/(?!(\\.pnpm/)?@turnout)"],
        },
      },
      syntax: "esnext",
    },
  ],
])("Jest runs the matchers %s", { timeout: 120_000 }, (_label, setUp) => expectSpecsToPass(setUp));
