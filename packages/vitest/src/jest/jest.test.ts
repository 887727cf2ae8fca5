import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";

const require = createRequire(import.meta.url);
const fixtures = path.join(import.meta.dirname, "../../test");
const project = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "turnout-jest-")));

/** Lays a package out as it is published, from source, so that no stale build is tested. */
function install(name) {
  const manifest = require.resolve(`${name}/package.json`);
  const source = path.join(path.dirname(manifest), "src");
  const target = path.join(project, "node_modules", name);
  fs.cpSync(manifest, path.join(target, "package.json"));

  for (const file of fs.readdirSync(source, { recursive: true })) {
    if (!/(?<!\.test|\.test-d)\.ts$/.test(file)) continue;
    const built = path.join(target, "dist", file.replace(/ts$/, "js"));
    const code = fs.readFileSync(path.join(source, file), "utf8");
    fs.mkdirSync(path.dirname(built), { recursive: true });
    fs.writeFileSync(built, ts.transpile(code, { target: "es2023", module: "esnext" }));
  }
}

beforeAll(() => {
  install("@turnout/core");
  install("@turnout/vitest");
  fs.cpSync(path.join(fixtures, "jest-project"), project, { recursive: true });
  fs.cpSync(path.join(fixtures, "differing-pairs.js"), path.join(project, "differing-pairs.js"));
});

afterAll(() => fs.rmSync(project, { recursive: true }));

const toCommonJs = { plugins: [require.resolve("@babel/plugin-transform-modules-commonjs")] };

test.each([
  ["native modules", "module", ["--experimental-vm-modules"], { transform: {} }],
  [
    "modules compiled to CommonJS",
    "commonjs",
    [],
    {
      transform: { "\\.js$": ["babel-jest", toCommonJs] },
      transformIgnorePatterns: ["/node_modules/(?!(\\.pnpm/)?@turnout)"],
    },
  ],
])(
  "Jest runs the matchers, with no vitest installed, as %s",
  { timeout: 120_000 },
  (_label, type, nodeFlags, options) => {
    const shared = { ...options, cacheDirectory: "<rootDir>/.cache" };
    const projects = [
      { ...shared, testRegex: "matchers.spec", setupFilesAfterEnv: ["@turnout/vitest/jest"] },
      { ...shared, testRegex: "without-tester.spec" },
    ];
    fs.writeFileSync(
      path.join(project, "package.json"),
      JSON.stringify({ type, jest: { projects } }),
    );

    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...nodeFlags, require.resolve("jest/bin/jest"), "--ci", "--json", "-i", "--no-watchman"],
      { cwd: project, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } },
    );
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ numPassedTestSuites: 2, numPendingTests: 0 });
  },
);
