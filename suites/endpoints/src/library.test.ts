import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { compile, COMPILE_TIMEOUT_MS } from "../test/compile.js";

const bundle = (contents) =>
  build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    platform: "browser",
    conditions: ["@turnout/source"],
    bundle: true,
    write: false,
    metafile: true,
    logLevel: "silent",
  });

test("a contract and its client bundle for the browser without any server code", async () => {
  const { metafile, outputFiles } = await bundle(`
    import { createContractClient, defineContract } from "@turnout/endpoints";
    import { createClient } from "@turnout/http";
    createContractClient(defineContract({ endpoints: { get: {} } }), createClient()).get();
  `);
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /endpoints\/src\/(\w+)\//.exec(file)?.[1] ?? [],
  );
  expect(new Set(folders)).toEqual(new Set(["client", "contract", "schema"]));
  expect(outputFiles[0].text).not.toMatch(/\b(Buffer|process)\./);
});

test("the server needs no Node module", async () => {
  const { outputFiles } = await bundle(`export * from "@turnout/endpoints/server";`);
  expect(outputFiles[0].text).not.toMatch(/\bBuffer\./);
  await expect(bundle(`export * from "node:crypto";`)).rejects.toThrow("node:crypto");
});

test(
  "a library can export a contract, and all that is inferred from it",
  { timeout: COMPILE_TIMEOUT_MS },
  () => {
    const { errors, declarations } = compile(`
    import { defineError, GoneError, ok } from "@turnout/core";
    import { createContractClient, defineContract, type HttpRequester } from "@turnout/endpoints";
    import { toOpenApi } from "@turnout/endpoints/openapi";
    import { implement, type Handlers } from "@turnout/endpoints/server";
    import { createClient } from "@turnout/http";
    import * as v from "valibot";
    import { z } from "zod";

    export class Missing extends defineError("Missing", { kind: "not-found", message: "Missing" }) {}
    export const notes = defineContract({
      anonymous: true,
      endpoints: {
        getNote: {
          params: z.object({ id: z.coerce.number() }),
          headers: z.object({ tenant: z.string() }),
          output: z.object({ at: z.date(), tags: z.array(z.object({ at: z.date() })) }),
          errors: [Missing, GoneError],
        },
        addNote: { body: v.object({ text: v.string() }) },
      },
    });
    export const client = createContractClient(notes, createClient());
    export const { getNote, addNote } = client;
    export const connect = <Http extends HttpRequester>(http: Http) => createContractClient(notes, http);
    export const spread = { ...client };
    export const load = () => client.getNote({ params: { id: 1 }, headers: { tenant: "a" } });
    export const handlers = {
      getNote: ({ params }) => ok({ at: new Date(params.id), tags: [] }),
      addNote: () => ok(),
    } satisfies Handlers<typeof notes>;
    export const pick = (all: Handlers<typeof notes>) => all.getNote;
    export const routes = implement(notes, { handlers });
    export const document = toOpenApi(notes, { info: { title: "Notes", version: "1" } });
  `);
    expect(errors).toEqual([]);
    // A type that no entry exports would be named by the path of its file.
    expect(declarations).not.toMatch(/import\("\./);
  },
);
