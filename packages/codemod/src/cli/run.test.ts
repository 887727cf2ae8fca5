import fs from "node:fs";
import path from "node:path";
import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { createProject, OPTIONS } from "../../test/project.js";
import { run } from "./run.js";

const BEFORE = `import { ok } from "neverthrow";\n\nexport const one = ok(1)._unsafeUnwrap();\n`;
const AFTER = `import { ok } from "@turnout/core";\n\nexport const one = ok(1).unwrap();\n`;

function command(...args) {
  const printed = { stdout: "", stderr: "" };
  const to = (name) => ({ write: (text) => (printed[name] += text) });
  return { status: run(args, { stdout: to("stdout"), stderr: to("stderr") }), ...printed };
}

test("a dry run prints a diff that applies, and writes nothing", () => {
  const project = createProject({ "a.ts": BEFORE });
  const { status, stdout, stderr } = command("neverthrow", project.dir, "--dry-run");
  expect(status).toBe(0);
  expect(applyPatch(BEFORE, stdout)).toBe(AFTER);
  expect(stderr).toBe(
    "Found 2 uses of neverthrow, would change 1 file, and left 0 places for you.\n",
  );
  expect(project.read("a.ts")).toBe(BEFORE);
});

test("says a reason and a note once for all their places, and neither with --exact", () => {
  const source = `import { ok, okAsync } from "neverthrow";
    export const a = ok("%").andTee(decodeURI).asyncAndThen(okAsync);`;
  const { dir } = createProject({ "a.ts": source, "b.ts": source }, { core: null });
  const { stderr } = command("neverthrow", dir, "--dry-run");
  expect(stderr).toMatch(
    /^\S+a\.ts:2:\n\S+b\.ts:2: andTee .*\n {2}If .*\nNote: .*microtask.*\nFound/,
  );
  expect(command("neverthrow", dir, "--dry-run", "--exact").stderr).toMatch(/^Found/);
});

test("follows project references that have not been built", () => {
  const compilerOptions = { ...OPTIONS, composite: true, outDir: "built" };
  const project = createProject({
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "app/tsconfig.json": { compilerOptions, references: [{ path: "../lib" }] },
    "app/main.ts": `import { find } from "../lib/find.js";\nexport const one = find()._unsafeUnwrap();`,
    "lib/tsconfig.json": { compilerOptions },
    "lib/find.ts": `import { ok } from "neverthrow";\nexport const find = () => ok(1);`,
  });
  expect(command("neverthrow", project.dir).stderr).toContain("changed 2 files, and left 0 places");
  expect(project.read("app/main.ts")).toContain("find().unwrap()");
});

test("shows progress on a large project, lists what is left, and says when core is missing", () => {
  const files = Array.from({ length: 60 }, (_, index) => [`file${index}.ts`, BEFORE]);
  const left = `import { Ok } from "neverthrow";\nexport default [Ok];`;
  const project = createProject({ ...Object.fromEntries(files), "left.ts": left }, { core: null });
  const { stderr } = command("neverthrow", project.at("tsconfig.json"));
  expect(stderr.match(/^Converting file \d+ of 62$/gm)).toHaveLength(9);
  expect(stderr).toMatch(/left\.ts:2: Ok is used as a class.*\n {2}Test result\.ok/);
  expect(stderr).toContain("cannot import @turnout/core");
  expect(project.read("file59.ts")).toBe(AFTER);
});

test.each([
  [
    "neverthrow is not installed",
    {},
    { neverthrow: null },
    /a\.ts imports neverthrow, which is not installed/,
  ],
  ["the tsconfig is broken", { "tsconfig.json": "{ nope" }, {}, /tsconfig\.json cannot be read/],
  ["a file has a syntax error", { "z.ts": `${BEFORE}const = ;` }, {}, /z\.ts:4 has a syntax error/],
  [
    "a file is in a code page",
    { "z.ts": Buffer.from(`// é\n${BEFORE}`, "latin1") },
    {},
    /z\.ts is neither UTF-8/,
  ],
])("writes nothing when %s", (_, files, installed, message) => {
  const project = createProject({ "a.ts": BEFORE, ...files }, { core: null, ...installed });
  expect(command("neverthrow", project.dir)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(project.read("a.ts")).toBe(BEFORE);
});

test("writes nothing, and leaves no draft, when one file cannot be written", () => {
  const project = createProject({ "a.ts": BEFORE, "z.ts": BEFORE }, { core: null });
  const obstacle = `z.ts.${process.pid}.draft`;
  fs.mkdirSync(project.at(obstacle));
  expect(command("neverthrow", project.dir).stderr).toMatch(/z\.ts cannot be written/);
  expect(project.read("a.ts")).toBe(BEFORE);
  expect(fs.readdirSync(project.dir).filter((name) => name.endsWith(".draft"))).toEqual([obstacle]);
});

test("names the tsconfig that is missing", () => {
  const { dir } = createProject({ "src/a.ts": BEFORE });
  const { status, stderr } = command("neverthrow", path.join(dir, "src"));
  expect(status).toBe(2);
  expect(stderr).toContain(`${path.join(dir, "src/tsconfig.json")} does not exist`);
});

test.each([[[]], [["neverthrow"]], [["fp-ts", "."]], [["neverthrow", ".", "--force"]]])(
  "%j prints the usage",
  (args) => {
    expect(command(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Usage:"),
    });
  },
);
