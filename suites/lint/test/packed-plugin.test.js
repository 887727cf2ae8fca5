import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { createConsumer, findings, markedFindings, packAll, versionOf } from "./consumer.js";
import { FILES, MISTAKES } from "./project-files.js";

// A first run has to download ESLint 9, and each test starts the compiler afresh.
vi.setConfig({ hookTimeout: 300_000, testTimeout: 300_000 });

const expected = markedFindings(MISTAKES);

let folder, tarballs;
beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), "turnout-lint-"));
  tarballs = await packAll(folder);
});
afterAll(() => rm(folder, { recursive: true, force: true }));

describe.concurrent.each([
  { major: 9, eslint: "^9", typescript: "~5.4", linker: "hoisted" },
  {
    major: 10,
    eslint: versionOf("eslint"),
    typescript: versionOf("typescript"),
    linker: "isolated",
  },
])("on ESLint $major and TypeScript $typescript, $linker", ({ major, linker, ...tools }) => {
  let consumer;
  beforeAll(async () => {
    const dependencies = {
      ...tarballs,
      ...tools,
      "typescript-eslint": versionOf("typescript-eslint"),
      neverthrow: "^8",
    };
    const options = { dependencies, flags: [`--node-linker=${linker}`], files: FILES };
    consumer = await createConsumer(path.join(folder, `eslint-${major}`), options);
  });

  test("finds the mistakes, and --fix leaves a project that compiles", async () => {
    expect(parseInt(consumer.eslintVersion)).toBe(major);
    expect(findings(await consumer.eslint("--format", "json"))).toEqual(expected);

    const fixable = /no-nested-result|no-async-callback|require-yield-star/;
    expect(findings(await consumer.eslint("--format", "json", "--fix"))).toEqual(
      expected.filter((finding) => !fixable.test(finding)),
    );
    expect(await consumer.tsc()).toEqual({ code: 0, stdout: "", stderr: "" });
  });

  test("loads from CommonJS, and says when type information is missing", async () => {
    const { code, stderr } = await consumer.eslint("--config", "untyped.config.cjs", "shop.ts");
    expect(code).toBe(2);
    expect(stderr).toMatch(/needs type information, and .*shop\.ts .*projectService: true/s);
  });
});
