// What tools that know nothing of Turnout find on an error.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as core from "@turnout/core";
import { fromProblem, toProblem } from "@turnout/core/http";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { outOfStock } from "../../test/errors.js";
import { ensureStack } from "./domain-error.js";

const { CombinedError, defineError, ExceptionError, ForbiddenError, NotFoundError } = core;
const defined = (definition) => new (defineError("X", { message: "", ...definition }))();
const theirs = (status) => fromProblem({ type: "about:blank", title: "No", status });

describe("status", () => {
  test.each([
    ["a client error", new ForbiddenError(), 403, 403],
    ["a status of its own", defined({ kind: "business", httpStatus: 402 }), 402, 402],
    ["an exposed server error", defined({ kind: "unavailable", expose: true }), 503, 503],
    ["combined client errors", new CombinedError([outOfStock(), new NotFoundError()]), 409, 409],
    ["an unexpected error", new core.UnexpectedError(), 500, undefined],
    ["a hidden client error", defined({ kind: "gone", expose: false }), 410, undefined],
    [
      "a status that is no error's",
      defined({ kind: "gone", httpStatus: () => 200 }),
      500,
      undefined,
    ],
    [
      "combined with another service's error",
      new CombinedError([new core.TimeoutError(), outOfStock(), theirs(404)]),
      502,
      undefined,
    ],
    [
      "combined with text",
      new CombinedError([outOfStock(), new CombinedError(["text"])]),
      500,
      undefined,
    ],
    [
      "combined with an unexpected error",
      new CombinedError([theirs(404), new core.UnexpectedError()]),
      500,
      undefined,
    ],
    ["another service's 401", theirs(401), 502, undefined],
    ["another service's 429", theirs(429), 503, undefined],
    [
      "an exception with a status",
      new ExceptionError(Object.assign(new Error(), { status: 404 })),
      500,
      undefined,
    ],
  ])(
    "is the problem's, and is a statusCode only beside a public message: %s",
    (_, error, status, statusCode) => {
      expect([error.status, error.statusCode]).toEqual([status, statusCode]);
      expect(toProblem(error).status).toBe(status);
    },
  );

  test("is taken neither from a lookalike nor from data that looks like members", () => {
    const Batch = defineError("Batch", { kind: "business", message: "" });
    const Impostor = defineError("Combined", { kind: "business", message: "" });

    expect(core.isServerError({ ...new NotFoundError() })).toBe(true);
    expect([new Batch({ errors: ["text"] }).status, new Impostor().status]).toEqual([422, 422]);
  });

  test("is not stored, spread or copied", () => {
    const error = outOfStock().withCause(1);
    expect(JSON.stringify([error, { ...error }])).not.toMatch(/status/i);
  });

  test("gives way to a subclass's own field, assignment or getter", () => {
    class Field extends NotFoundError {
      status = "draft";
    }
    class Assigned extends NotFoundError {
      constructor() {
        super();
        this.status = "draft";
      }
    }
    class Getter extends NotFoundError {
      get status() {
        return "draft";
      }
    }
    for (const Class of [Field, Assigned, Getter]) {
      const error = new Class().withContext({});
      expect([error.status, error.statusCode, toProblem(error).status]).toEqual([
        "draft",
        404,
        404,
      ]);
    }
    expect(Object.keys(new Assigned())).toContain("status");
    expect(new NotFoundError().status).toBe(404);
  });
});

describe("name", () => {
  test("is the code once a minifier has renamed the class", async () => {
    const contents = `
      import { defineError, NotFoundError } from "../index.js";
      class OutOfStock extends defineError("Stock.OutOfStock", { kind: "conflict", message: "None" }) {}
      const Kde = { Kde: class extends defineError("Big.Bundle", { kind: "gone", message: "" }) {} }.Kde;
      export const names = [String(new OutOfStock()), new NotFoundError().name, new Kde().name];`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    const { names } = await import(
      `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
    );
    expect(names).toEqual(["Stock.OutOfStock: None", "NotFound", "Big.Bundle"]);
  });

  test("is a short word that the user chose, but not two letters", () => {
    class Ban extends ForbiddenError {}
    class Xe extends ForbiddenError {}
    expect([new Ban().name, new Xe().name]).toEqual(["Ban", "Forbidden"]);
  });

  test("is the code of an error whose class the reader lacks", () => {
    expect(core.errorFromJSON(JSON.stringify(outOfStock())).value.name).toBe("Stock.OutOfStock");
  });
});

test("a stack is added once, out of sight, and never to a frozen error", () => {
  const [error, frozen] = [outOfStock(), Object.freeze(outOfStock())];
  (function first() {
    ensureStack(error);
  })();
  ensureStack(error);
  ensureStack(frozen);
  expect(error.stack).toMatch(/^OutOfStock \[Stock.OutOfStock\]: Only 2.*at first /s);
  expect(frozen.stack).toBeUndefined();

  error.stack = "Rewritten";
  expect([error.stack, Object.keys(error)]).toEqual(["Rewritten", Object.keys(frozen)]);
});

test("an error class with a named base has declarations under isolatedDeclarations", () => {
  const faultsOf = (source) =>
    ts
      .transpileDeclaration(source, { compilerOptions: { isolatedDeclarations: true } })
      .diagnostics.map(({ code }) => code);
  const recipe = readFileSync(
    new URL("../../test/types/isolated-error.ts", import.meta.url),
    "utf8",
  );

  expect(faultsOf(recipe)).toEqual([]);
  expect(faultsOf(recipe.replace("extends Base", 'extends defineError("X", {})'))).toEqual([9021]);
});
