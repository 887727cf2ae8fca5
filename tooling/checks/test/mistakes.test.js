import { spawnSync } from "node:child_process";
import { readFileSync, realpathSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { createScratch } from "../src/scratch.js";
import { linkPackages, root } from "../src/workspace.js";

// The troubleshooting page is the gallery: each entry quotes a message, and shows the fix as a diff.
const page = readFileSync(path.join(root, "docs/troubleshooting.md"), "utf8");
const entries = page
  .split(/^### /m)
  .slice(1)
  .map((text) => {
    const fenced = (language) => new RegExp(`\`\`\`${language}\n(.*?)\n\`\`\``, "s").exec(text)[1];
    const without = (sign) =>
      fenced("diff")
        .split("\n")
        .flatMap((line) => (line.startsWith(sign) ? [] : line.slice(1)))
        .join("\n");
    return {
      title: text.split("\n")[0],
      quote: fenced("text"),
      wrong: without("+"),
      right: without("-"),
      isStrict: !text.includes("strictNullChecks"),
    };
  });

const INTERNAL = /Hint|Impossible|ResultLike|OptionLike|Unreachable|Handler<|Success<|IfGiven</;

const CORE = `
  import { AsyncResult, defineError, err, ok, Result, some } from "@turnout/core";
  class Missing extends defineError("Missing", { kind: "not-found", message: "" }) {}
  class SoldOut extends defineError("SoldOut", { kind: "conflict", message: "" }) {}
  declare function find(id: number): Result<number, Missing>;
  declare function reserve(id: number): Result<string, SoldOut>;
  declare function load(id: number): AsyncResult<number, Missing>;`;

const SERVERS = `
  import { defineContract } from "@turnout/endpoints";
  import { implement } from "@turnout/endpoints/server";
  import type { ResultTypeProvider } from "@turnout/fastify";
  import type { FastifyInstance, FastifyTypeProvider } from "fastify";
  import { z } from "zod";
  const Order = z.object({ total: z.number() });
  const orders = defineContract({
    anonymous: true,
    endpoints: { getOrder: { output: Order, errors: [Missing] } },
  });
  declare const app: FastifyInstance;
  const schema = { response: { 200: Order } };
  interface Provider extends FastifyTypeProvider { serializer: z.input<this["schema"]> }`;

const require = createRequire(import.meta.url);
const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`));

/** The compiler's messages, by the name of the file that they are about. */
function compile(compiler, strict) {
  const files = {};
  for (const [index, entry] of entries.entries()) {
    if (entry.isStrict !== strict) continue;
    for (const form of ["wrong", "right"]) {
      const needsServer = /implement|app\./.test(entry[form]);
      files[`${form}-${index}.mts`] = [CORE, needsServer ? SERVERS : "", entry[form]].join("\n");
    }
  }
  const compilerOptions = {
    strict,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    lib: ["es2023"],
    module: "nodenext",
    types: ["node"],
    typeRoots: [path.dirname(folderOf("@types/node"))],
  };
  const { dir, remove } = createScratch({ ...files, "tsconfig.json": { compilerOptions } });
  try {
    linkPackages(dir);
    for (const [name, user] of Object.entries({ zod: "endpoints", fastify: "fastify" })) {
      const installed = realpathSync(path.join(root, "packages", user, "node_modules", name));
      symlinkSync(installed, path.join(dir, "node_modules", name), "junction");
    }
    const tsc = path.join(folderOf(compiler), "bin/tsc");
    const options = { cwd: dir, encoding: "utf8" };
    const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], options);
    return stdout.split(/^(?=\S)/m);
  } finally {
    remove();
  }
}

test("the gallery has twenty mistakes whose messages name the fix", () => {
  expect(page.split("## Messages that name no fix")[0].match(/^### /gm)).toHaveLength(20);
});

describe.each([
  ["6", "typescript"],
  ["7", "typescript-7"],
])("on TypeScript %s", (_, compiler) => {
  let messages;
  beforeAll(() => {
    messages = [true, false].flatMap((strict) => compile(compiler, strict));
  }, 180_000);

  test.each(entries.map((entry, index) => [entry.title, entry.quote, index]))(
    "%s: one error, whose first two lines have the quote before any internal type",
    (_title, quote, index) => {
      const errors = messages.filter((message) => message.startsWith(`wrong-${index}.mts`));
      expect(errors).toHaveLength(1);
      const opening = errors[0].split("\n", 2).join("\n");
      expect(opening).toContain(quote);
      expect(opening.split(quote)[0]).not.toMatch(INTERNAL);
    },
  );

  test("every fix compiles", () => {
    expect(messages.filter((message) => !message.startsWith("wrong-"))).toEqual([]);
  });
});
