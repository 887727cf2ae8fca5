import { createScratch } from "@turnout/checks/scratch";
import { linkPackages } from "@turnout/checks/workspace";
import { afterAll, expect, test } from "vitest";
import { node } from "../src/shell.js";
import { createTypeCheck } from "../src/type-check.js";
import path from "node:path";
import ts from "typescript";

const FAILING = `try { ok(1).unwrapErr(); } catch (error) { console.log(error.stack); }`;
const { dir, remove } = createScratch({
  "one-copy.mjs": `
    import { createRequire } from "node:module";
    import { NotFoundError } from "@turnout/core";
    console.log(createRequire(import.meta.url)("@turnout/core").NotFoundError === NotFoundError);`,
  "fails.mjs": `import { ok } from "@turnout/core"; ${FAILING}`,
  "fails.cjs": `const { ok } = require("@turnout/core"); ${FAILING}`,
  "library.cts": `
    import { NotFoundError, errAsync, type AsyncResult } from "@turnout/core";
    export const find = (): AsyncResult<number, NotFoundError> => errAsync(new NotFoundError());`,
  "app.mts": `
    import { okAsync, type AsyncResult, type NotFoundError } from "@turnout/core";
    import { find } from "./library.cjs";
    export const found: AsyncResult<number, NotFoundError> = okAsync(1).andThen(find);`,
});
linkPackages(dir);
afterAll(remove);

test("import and require give the same classes, where Node can require an ES module", async () => {
  expect(await node(["one-copy.mjs"], dir)).toEqual(["true"]);
});

test.each(["fails.mjs", "fails.cjs"])("a stack in %s leads to the source", async (file) => {
  const flags = ["--enable-source-maps", "--no-experimental-require-module"];
  const frames = (await node([...flags, file], dir)).filter((line) => line.includes("core"));
  expect(frames[0]).toMatch(/core\/src\/.+\.ts:\d+/);
});

test("a result from a CommonJS file has its type in an ES module", () => {
  const check = createTypeCheck({ module: "nodenext", lib: ["es2022", "dom"], types: [] });
  expect(check(dir, ["app.mts"])).toBe("");
});

test.each(["app.mts", "library.cts"])(
  "a definition looked up from %s has a map to the source",
  (name) => {
    const file = path.join(dir, name);
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, types: [], noLib: true }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: () => "1",
      getScriptSnapshot: (script) => ts.ScriptSnapshot.fromString(ts.sys.readFile(script)),
    });
    const use = ts.sys.readFile(file).lastIndexOf("NotFoundError");
    const [{ fileName }] = service.getDefinitionAtPosition(file, use);
    const [source] = JSON.parse(ts.sys.readFile(`${fileName}.map`)).sources;
    expect(ts.sys.readFile(path.join(fileName, "..", source))).toContain("class NotFoundError");
  },
);
