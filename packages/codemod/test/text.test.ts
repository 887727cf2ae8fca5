import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { migrateFromNeverthrow } from "../src/index.js";
import { createProject, OPTIONS } from "./project.js";

const CASES = {
  "comments.ts": [
    `// The header stays.
import {
    fromThrowable, // goes
    ok, // stays
    safeTry,
} from 'neverthrow'

export const a = ok(1)   /* odd spacing */  .match( /* value */ String,
\tNumber )
export const b = fromThrowable(decodeURI, String), c = safeTry(function*(){ return ok(1) })
`,
    `// The header stays.
import {
    Result, // goes
    ok, // stays
} from '@turnout/core'

export const a = ok(1)   /* odd spacing */  .match({  /* value */ ok: String,
\terr: Number  })
export const b = Result.wrap(decodeURI, String), c = Result.gen(function*(){ return ok(1) })
`,
  ],
  "barrel.ts": [
    `export { fromThrowable, ok, safeTry } from "neverthrow";\nexport { fromPromise } from "neverthrow";\n`,
    `export { ok } from "@turnout/core";\n`,
  ],
  "windows.ts": [
    `import { fromThrowable, ok } from "./barrel.js";\r\n\r\nexport const a = ok(fromThrowable(decodeURI, String));\r\n`,
    `import { Result } from "@turnout/core";\r\nimport { ok } from "./barrel.js";\r\n\r\nexport const a = ok(Result.wrap(decodeURI, String));\r\n`,
  ],
  "no-import.ts": [
    `"use client";\n\n/** Its own comment. */\nexport const a = (await import("./windows.js")).a.andTee(String);\n`,
    `"use client";\n\nimport { Result } from "@turnout/core";\n/** Its own comment. */\nexport const a = (await import("./windows.js")).a.tap(Result.wrap(String));\n`,
  ],
  "view.tsx": [
    `import { fromSafePromise } from "neverthrow";\nexport const a = [fromSafePromise];\n`,
    `import { AsyncResult, ok } from "@turnout/core";\nexport const a = [<T,>(promise: PromiseLike<T>) => AsyncResult.from(promise.then((value) => ok(value)))];\n`,
  ],
  "plain.js": [
    `import { fromPromise, Ok, ok } from "neverthrow";\nexport const a = [fromPromise, ok(1) instanceof Ok];\n`,
    `import { AsyncResult, ok } from "@turnout/core";\nexport const a = [(promise, toError) => AsyncResult.try(() => promise, toError), ok(1).isOk()];\n`,
  ],
  "common.cjs": [
    `const { ok, fromThrowable } = require("neverthrow");\nexports.a = ok(fromThrowable(decodeURI, String));\n`,
    `const { Result } = require("@turnout/core");\nconst { ok } = require("@turnout/core");\nexports.a = ok(Result.wrap(decodeURI, String));\n`,
  ],
  "module.mts": [
    `import { fromSafePromise } from "neverthrow";\nexport const a = [fromSafePromise];\n`,
    `import { AsyncResult, ok } from "@turnout/core";\nexport const a = [<T,>(promise: PromiseLike<T>) => AsyncResult.from(promise.then((value) => ok(value)))];\n`,
  ],
  "no-semicolons.ts": [
    `import { okAsync } from "neverthrow"\nconsole.log(1)\nokAsync<1, 2>(1).map(String)\nif (console) {}\nokAsync<1, 2>(1).map(String);\nokAsync<1, 2>(1).map(String)\n`,
    `import { okAsync, type AsyncResult } from "@turnout/core"\nconsole.log(1)\n;(okAsync(1) as AsyncResult<1, 2>).map(String)\nif (console) {}\n(okAsync(1) as AsyncResult<1, 2>).map(String);\n(okAsync(1) as AsyncResult<1, 2>).map(String)\n`,
  ],
  "packed.ts": [
    `import {\n  ok, Result,\n  fromThrowable, safeTry\n} from "neverthrow";\nexport const a: Result<1, 2> = safeTry(function* () { return ok(1); }), b = fromThrowable(String, String);\n`,
    `import {\n  ok, Result,\n  \n} from "@turnout/core";\nexport const a: Result<1, 2> = Result.gen(function* () { return ok(1); }), b = Result.wrap(String, String);\n`,
  ],
  "file-pragma.ts": [
    `/** @jest-environment jsdom */\n\nexport const a = (await import("./windows.js")).a.andTee(String);\n`,
    `/** @jest-environment jsdom */\n\nimport { Result } from "@turnout/core";\nexport const a = (await import("./windows.js")).a.tap(Result.wrap(String));\n`,
  ],
  "line-pragma.ts": [
    `// A header.\n// @ts-expect-error It has no types.\nimport b from "untyped";\nimport { a } from "./windows.js";\na.andTee(() => b);\n`,
    `// A header.\nimport { Result } from "@turnout/core";\n// @ts-expect-error It has no types.\nimport b from "untyped";\nimport { a } from "./windows.js";\na.tap(Result.wrap(() => b));\n`,
  ],
  "unrelated.ts": Array(2).fill(`// Not neverthrow.
export const a = "neverthrow".match(/./);
export const b = (loose: any) => [loose.match(/./), loose.match("GET", "/"), loose.toString()];
export const c = JSON.stringify({ a, when: new Date() });\n`),
};

const [BEFORE, AFTER] = ["neverthrow", "@turnout/core"].map(
  (module) => `\uFEFF// Grüße 👋\nexport { ok } from "${module}";\n`,
);
const ENCODINGS = {
  "utf-8-marked.ts": (text) => Buffer.from(text),
  "utf-16le.ts": (text) => Buffer.from(text, "utf16le"),
  "utf-16be.ts": (text) => Buffer.from(text, "utf16le").swap16(),
};

let project, migration;
beforeAll(() => {
  project = createProject({
    "tsconfig.json": { compilerOptions: { ...OPTIONS, allowJs: true, noEmit: true } },
    ...Object.fromEntries(Object.entries(CASES).map(([name, [before]]) => [name, before])),
    ...Object.fromEntries(
      Object.entries(ENCODINGS).map(([name, encode]) => [name, encode(BEFORE)]),
    ),
  });
  fs.chmodSync(project.at("comments.ts"), 0o755);
  migration = migrateFromNeverthrow(project.dir, { exact: true });
});

test.each(Object.entries(CASES))("%s changes only where it has to", (name, [, after]) => {
  expect(project.read(name)).toBe(after);
});

test.each(Object.entries(ENCODINGS))("%s keeps its encoding", (name, encode) => {
  expect(fs.readFileSync(project.at(name))).toEqual(encode(AFTER));
});

test("a file keeps its mode, and nothing is left for a person", () => {
  expect(fs.statSync(project.at("comments.ts")).mode & 0o777).toBe(0o755);
  expect(migration.leftovers).toEqual([]);
});
