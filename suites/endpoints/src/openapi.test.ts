import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient as heyApi } from "@hey-api/openapi-ts";
import { defineContract } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { Ajv2020 } from "ajv/dist/2020.js";
import openapiTS, { astToString } from "openapi-typescript";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { compile, COMPILE_TIMEOUT_MS } from "../test/compile.js";
import { contractsOf } from "../test/contracts.js";
import { lintErrorsOf } from "../test/linters.js";
import { libraries } from "../test/schemas.js";
import { faultsOf } from "../test/validators.js";

beforeAll(() => {
  const spy = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("No network in this test"));
  return () => spy.mockRestore();
});

const USE_OF_GENERATED_TYPES = `
  type Responses<Id extends keyof operations> = operations[Id]["responses"];
  type Conflict = Responses<"createOrder">[409]["content"]["application/problem+json"];
  declare const conflict: Conflict;
  declare const order: Responses<"getOrder">[200]["content"]["application/json"];
  declare const tree: Responses<"updateCategories">[200]["content"]["application/json"];

  export const facts: ["Stock.OutOfStock", number, string, string] =
    [conflict.code, conflict.data.left, order.placedAt, tree.children[0].children[0].name];
  declare const failure: Responses<"createOrder">[401 | 409 | 422 | 503 | "default"]["content"]["application/problem+json"];
  export const left: number = failure.code === "Stock.OutOfStock" ? failure.data.left : 0;
  // @ts-expect-error
  export const wrong: number = tree.children[0].children[0].name;
`;

describe.each(Object.entries(libraries))("the document from %s", (_library, schemas) => {
  const { orders, site } = contractsOf(schemas);
  const build = () => toOpenApi([orders, site], { info: { title: "Shop", version: "1.0.0" } });

  test("is valid to both validators, neither of which fetches anything", async () => {
    expect(await faultsOf(build())).toEqual({ seriousme: undefined, hyperjump: undefined });
    expect(fetch).not.toHaveBeenCalled();
  });

  test("would be refused by one of them for a dangling reference, and by the other for a bad schema", async () => {
    const dangling = build();
    delete dangling.components.schemas.Problem;
    expect((await faultsOf(dangling)).seriousme).toBeDefined();

    const mistyped = build();
    mistyped.components.schemas.Problem.type = "thing";
    expect((await faultsOf(mistyped)).hyperjump).toBeDefined();
  });

  test(
    "gives openapi-typescript literal codes, typed data and recursive types",
    { timeout: COMPILE_TIMEOUT_MS },
    async () => {
      const generated = astToString(await openapiTS(build()));
      expect(compile(generated + USE_OF_GENERATED_TYPES).errors).toEqual([]);
      expect(fetch).not.toHaveBeenCalled();
    },
  );
});

const info = { title: "Shop", version: "1.0.0" };
const slow = { timeout: COMPILE_TIMEOUT_MS };

test(
  "in the types from hey-api, comparing code narrows to a declared error's data",
  slow,
  async () => {
    const folder = await mkdtemp(join(tmpdir(), "turnout-hey-api-"));
    try {
      const input = toOpenApi(contractsOf(libraries.zod).orders, { info });
      await heyApi({
        input,
        output: folder,
        plugins: ["@hey-api/typescript"],
        logs: { level: "silent", file: false },
      });
      const use = `
      declare const failure: CreateOrderError;
      export const left: number = failure.code === "Stock.OutOfStock" ? failure.data.left : 0;
      // @ts-expect-error
      export const wrong: string = failure.code === "Stock.OutOfStock" ? failure.data.left : "";
    `;
      expect(compile((await readFile(join(folder, "types.gen.ts"), "utf8")) + use).errors).toEqual(
        [],
      );
    } finally {
      await rm(folder, { recursive: true });
    }
  },
);

describe("unions, intersections and tuples", () => {
  const A = z.object({ kind: z.literal("a"), a: z.int() }).meta({ id: "A" });
  const Either = z.discriminatedUnion("kind", [A, z.object({ kind: z.literal("b") })]);
  const cases = [
    [Either, [{ kind: "a", a: 1 }, { kind: "b" }], [{ kind: "a" }, { kind: "c" }]],
    [A.and(z.object({ n: z.int() })), [{ kind: "a", a: 1, n: 2 }], [{ kind: "a", a: 1 }]],
    [Either.and(z.object({ n: z.int() })), [{ kind: "b", n: 2 }], [{ kind: "b" }]],
    [
      A.strict()
        .meta({ id: "Closed" })
        .and(z.strictObject({ n: z.int() })),
      [{ kind: "a", a: 1, n: 2 }],
      [{ n: 2 }],
    ],
    [z.tuple([z.string(), z.int()]), [["a", 1]], [["a"], ["a", 1, 2], [1, "a"]]],
    [z.tuple([z.string()], z.int()), [["a"], ["a", 1, 2]], [["a", "b"]]],
  ];
  const endpoints = cases.map(([schema], n) => [
    `add${n}`,
    { method: "POST", status: 201, path: `/${n}`, body: schema, output: schema },
  ]);
  const document = toOpenApi(defineContract({ endpoints: Object.fromEntries(endpoints) }), {
    info,
    servers: [{ url: "https://shop.test" }],
  });
  const ajv = new Ajv2020({ strict: false }).addSchema(document, "document");

  test.each([...cases.entries()])(
    "case %i accepts what zod accepts, in and out",
    (n, [schema, good, bad]) => {
      for (const place of ["requestBody", "responses/201"]) {
        const fits = ajv.getSchema(
          `document#/paths/~1${n}/post/${place}/content/application~1json/schema`,
        );
        for (const value of [...good, ...bad]) {
          expect([fits(value), schema.safeParse(value).success]).toEqual(
            Array(2).fill(good.includes(value)),
          );
        }
      }
    },
  );

  test("give Redocly and Spectral no error", slow, async () => {
    expect(await lintErrorsOf(document)).toEqual({ redocly: [], spectral: [] });
  });
});
