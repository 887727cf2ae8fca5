import { toOpenApi } from "@turnout/endpoints/openapi";
import openapiTS, { astToString } from "openapi-typescript";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { compile, COMPILE_TIMEOUT_MS } from "../test/compile.js";
import { contractsOf } from "../test/contracts.js";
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
