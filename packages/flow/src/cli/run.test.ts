import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { MARKED, workspace } from "../../test/workspace.js";
import { run } from "./run.js";

function command(folder, ...args) {
  const output = { stdout: "", stderr: "" };
  const stream = (name) => ({ write: (text) => (output[name] += text) });
  const home = process.cwd();
  process.chdir(folder);
  try {
    return { code: run(args, { stdout: stream("stdout"), stderr: stream("stderr") }), ...output };
  } finally {
    process.chdir(home);
  }
}

test("prints the same Markdown from any folder", () => {
  const project = workspace({ "src/a.ts": MARKED });
  const printed = command(project.at());
  expect(printed).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^## show\n\n`src\/a.ts`/),
    stderr: "",
  });
  expect(command(project.at("src"), "a.ts")).toEqual(printed);
  expect(command(project.at(".."), "--project", project.at())).toEqual(printed);
});

test("--check fails until --out has written the file, and again after a change", () => {
  const project = workspace({ "a.ts": MARKED });
  const check = () => command(project.at(), "--out", "flows.md", "--check");
  expect(check()).toEqual({
    code: 1,
    stdout: "",
    stderr: "flows.md:1: A diagram is stale or missing. Run this again without --check.\n",
  });
  expect(fs.existsSync(project.at("flows.md"))).toBe(false);

  expect(command(project.at(), "-o", "flows.md")).toMatchObject({
    code: 0,
    stdout: "flows.md: written\n",
  });
  expect(check()).toMatchObject({ code: 0, stdout: "flows.md: up to date\n" });
  expect(project.read("a.ts")).toBe(MARKED);

  project.write("a.ts", MARKED.replace("Missing", "Gone"));
  expect(check().code).toBe(1);
});

test("--check fails until --write has written the comments", () => {
  const project = workspace({ "a.ts": MARKED });
  expect(command(project.at(), "--check")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^a.ts:4: .* with --write/),
  });
  expect(command(project.at(), "--write", "--check", "--out", "a.md").stderr).toMatch(
    /^a.md:1: .*\na.ts:4: /,
  );
  expect(project.read("a.ts")).toBe(MARKED);

  expect(command(project.at(), "--write")).toMatchObject({ code: 0, stdout: "a.ts: written\n" });
  expect(command(project.at(), "--check").code).toBe(0);
});

test("with no mark, Markdown is an error, comments are not, and --all draws", () => {
  const project = workspace({ "a.ts": MARKED.replace("@resultFlow", "") });
  const stderr = expect.stringContaining("Mark one, or use --all");
  expect(command(project.at(), "--out", "a.md", "--check")).toMatchObject({ code: 2, stderr });
  expect(command(project.at(), "--check")).toMatchObject({ code: 0, stderr });
  expect(command(project.at(), "--all").stdout).toContain("## show");
});

test.each([
  [["--wat"], /Unknown option '--wat'[^]*--help/],
  [["--out"], /argument missing/],
  [["gone.ts", "lost.ts"], /^gone.ts: There is no such .*\nlost.ts: /],
  [["--config", "bad.json"], /^bad.json:2: "a" is not a setting/],
])("%j exits with 2 and says why", (args, message) => {
  const project = workspace({ "bad.json": `{\n"a": 1 }` });
  expect(command(project.at(), ...args)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("--help and --version", () => {
  expect(command(".", "--help")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Exit codes"),
  });
  expect(command(".", "-v")).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
});

test("the launcher runs the built command, and exits with its code", () => {
  const launcher = path.resolve(import.meta.dirname, "../..", manifest.bin["turnout-flow"]);
  const cwd = workspace({ "a.ts": MARKED }).at();
  const { status, stderr } = spawnSync(process.execPath, [launcher, "--check"], {
    cwd,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringContaining("a.ts:4: A diagram is stale"),
  });
});
