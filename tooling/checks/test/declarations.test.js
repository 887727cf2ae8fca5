import { cpSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { createScratch } from "../src/scratch.js";
import { root } from "../src/workspace.js";

// Generic wrappers leave core's helper types unresolved, so each must be nameable from outside.
const library = `
  import { AsyncResult, CombinedError, err, ok, Option, Result, ValidationError } from "@turnout/core";
  import type { AnyOption, AnyResult, DecodeError, DomainError, NotFoundError } from "@turnout/core";
  import type { HttpStatusError } from "@turnout/core/http";

  export const load = AsyncResult.try, is = Result.isResult, step = ok(1).andThen;
  export const mapped = ok(1).tryMap, later = ok(1).toAsync().andThen, orElse = Option.first([1]).orElse;
  export const tried = <F extends () => string>(toError: F) => Result.try(() => 1, toError);
  export const fixed = Result.try<number, string>, bound = ok(1).tryMap.bind(ok(1));
  export const failing = err<string>, loaded = AsyncResult.try<number>, loader = { ...AsyncResult };
  export const collected = <T, E>(results: Result<T, E>[]) => Result.collect(results);
  export const recovered = <T, E extends DomainError>(result: Result<T, E | NotFoundError>) =>
    result.recover("NotFound", (error) => ok(error));
  export const traversed = <C extends object>(items: C) => AsyncResult.traverse(items, (item, { key }) => ok([item, key] as const));
  export const paired = <T, E>(result: Result<T, E>) => result.toTuple();
  export const joined = <C extends AnyResult[]>(results: C) => [Result.all(results), Result.partition(results)] as const;
  export const present = <C extends AnyOption[]>(options: C) => Option.all(options);
  export const dataOf = (a: CombinedError<string>, b: ValidationError, c: DecodeError, d: HttpStatusError) =>
    [a.data, a.errors, b.data, c.data, d.data] as const;
`;

test("a library that wraps core generically can emit its declarations", () => {
  const { dir, remove } = createScratch({ "library.mts": library });
  onTestFinished(remove);
  for (const part of ["package.json", "dist"]) {
    cpSync(
      path.join(root, "packages/core", part),
      path.join(dir, "node_modules/@turnout/core", part),
      { recursive: true },
    );
  }

  const options = {
    strict: true,
    declaration: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    skipLibCheck: true,
  };
  const diagnostics = ts.getPreEmitDiagnostics(
    ts.createProgram([path.join(dir, "library.mts")], options),
  );
  expect(
    diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});
