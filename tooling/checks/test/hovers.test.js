import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const HOVERS = {
  "find(1).andThen(reserve)": "Result<string, Missing | OutOfStock>",
  "find(1).toAsync().andThen(async (n) => reserve(n))": "AsyncResult<string, Missing | OutOfStock>",
  "await find(1).toAsync()": "Result<number, Missing>",
  'find(1).andThen(reserve).recover("Missing", () => ok(""))': "Result<string, OutOfStock>",
  "Result.all([find(1), reserve(1)])": "Result<[number, string], Missing | OutOfStock>",
  "Result.collect({ a: find(1) })": "Result<{ a: number; }, CombinedError<Missing>>",
  "Result.fn(function* (id: number) { return reserve(yield* find(id)); })":
    "(id: number) => Result<string, Missing | OutOfStock>",
  "find(1).toOption()": "Option<number>",
  "find(1).toOption().andThen((n) => some([n]))": "Option<number[]>",
  "ok(1)": "Ok<number>",
  "ok()": "Ok<void>",
  "[1].map(ok)": "Ok<number>[]",
  'err({ type: "a", fields: ["b"] })': 'Err<{ readonly type: "a"; readonly fields: ["b"]; }>',
  "okAsync(1).andThen(find)": "AsyncResult<number, Missing>",
  "Result.traverse([1], find)": "Result<[number], Missing>",
  "Result.fromNullable([1].at(0), Missing)": "Result<number, Missing>",
  "Result.fn(function* (id: number = 1) { return find(id); })":
    "(id?: number | undefined) => Result<number, Missing>",
  "Result.try(() => 1)": "Result<number, ExceptionError>",
  "Result.try(() => 1, (x) => (x ? new Missing() : new OutOfStock()))":
    "Result<number, Missing | OutOfStock>",
  "okAsync(1).tryMap(String, (x) => (x ? new Missing() : new OutOfStock()))":
    "AsyncResult<string, Missing | OutOfStock>",
  "rollbackOnErr(async (guard) => guard(find(1)))": "AsyncResult<number, Missing>",
};

const source = `
  import { defineError, err, ok, okAsync, Result, rollbackOnErr, some } from "@turnout/core";
  class Missing extends defineError("Missing", { kind: "not-found", message: "" }) {}
  class OutOfStock extends defineError("OutOfStock", { kind: "conflict", message: "" }) {}
  const find = (id: number) => (id ? ok(id) : err(new Missing()));
  const reserve = (id: number) => (id ? ok("" + id) : err(new OutOfStock()));
  ${Object.keys(HOVERS)
    .map((expression) => `{ const shown = ${expression}; }`)
    .join("\n")}`;

const file = path.join(import.meta.dirname, "hovers.ts");
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? source : ts.sys.readFile(name)),
});

test.each(Object.entries(HOVERS))("hovering over %s shows %s", (expression, expected) => {
  const { displayParts } = service.getQuickInfoAtPosition(
    file,
    source.indexOf(`shown = ${expression};`),
  );
  expect(ts.displayPartsToString(displayParts).replace(/\s+/g, " ")).toBe(
    `const shown: ${expected}`,
  );
});
