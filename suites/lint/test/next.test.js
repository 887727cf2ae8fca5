import { readFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { createConsumer, findings, markedFindings, packAll, versionOf } from "./consumer.js";
import { FILES } from "./project-files.js";

// Next is too large to keep in the workspace, so a first run has to download it.
vi.setConfig({ hookTimeout: 300_000, testTimeout: 300_000 });

/** The examples of the guide that open with the name of their file. */
const guide = readFileSync(new URL("../../../docs/guides/front-ends.md", import.meta.url), "utf8");
const examples = [...guide.matchAll(/^```tsx?\n\/\/ (\S+\.ts)\n(.*?)^```/gms)];

const MISTAKES = `"use server";
import type { NextApiResponse } from "next";
import { NextResponse } from "next/server";
import { findOrder } from "./orders";

declare const res: NextApiResponse;
export const find = async (id: string) => findOrder(id); // no-result-as-success
export const route = async () => NextResponse.json(await findOrder("1")); // no-result-as-success
export const page = async () => res.status(200).json(await findOrder("1")); // no-result-as-success
findOrder("1"); // no-discarded-result
`;

const MAIN = `
import { AsyncResult } from "@turnout/core";
import { notFound, redirect } from "next/navigation";
import { attempt } from "./attempt";
import { cancelMessage } from "./cancel-message";

const outcomeOf = (pending: AsyncResult<unknown>) =>
  pending.then(
    (result) => (result.ok ? "ok" : \`caught \${result.error.code}\`),
    (thrown) => \`threw \${(thrown as { digest: string }).digest}\`,
  );

void Promise.all([
  ...["1", "2", "0"].map(cancelMessage),
  outcomeOf(AsyncResult.try(async () => redirect("/login"))),
  outcomeOf(attempt(async () => redirect("/login"))),
  outcomeOf(attempt(async () => notFound())),
  outcomeOf(attempt(() => Promise.reject(new Error("Disk full")))),
]).then((lines) => console.log(JSON.stringify(lines)));
`;

let folder, consumer;
beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), "turnout-next-"));
  const tools = ["eslint", "typescript", "typescript-eslint"].map((name) => [
    name,
    versionOf(name),
  ]);
  const compilerOptions = { module: "nodenext", strict: true, skipLibCheck: true, outDir: "out" };
  consumer = await createConsumer(path.join(folder, "app"), {
    // So that the rules also meet core's CommonJS declarations.
    type: "commonjs",
    // Leaves out Next's compiler, which nothing here runs.
    flags: ["--no-optional"],
    dependencies: {
      ...(await packAll(folder)),
      ...Object.fromEntries(tools),
      "@types/node": "^20",
      "@types/react": "^19",
      next: "^16",
      react: "^19",
      "react-dom": "^19",
    },
    files: {
      ...Object.fromEntries(examples.map(([, name, code]) => [name, code])),
      "mistakes.ts": MISTAKES,
      "main.ts": MAIN,
      "eslint.config.mjs": FILES["eslint.config.js"],
      "tsconfig.json": JSON.stringify({ compilerOptions, include: ["*.ts"] }),
    },
  });
});
afterAll(() => rm(folder, { recursive: true, force: true }));

test("the guide's examples compile, and let Next's own throws through", async () => {
  expect(await consumer.tsc()).toEqual({ code: 0, stdout: "", stderr: "" });
  const { stdout, stderr } = await consumer.node("out/main.js");
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([
    "Order 1 is cancelled",
    "Ask DHL",
    "No such order",
    "caught Exception",
    expect.stringMatching(/^threw NEXT_REDIRECT;.*\/login/),
    expect.stringMatching(/^threw NEXT_.*404/),
    "caught Exception",
  ]);
});

test("the rules find results that Next would send, and none in the guide", async () => {
  const linted = await consumer.eslint("--format", "json", "*.ts");
  expect(findings(linted)).toEqual(markedFindings(MISTAKES));
});
