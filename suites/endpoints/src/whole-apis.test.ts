import { readFile } from "node:fs/promises";
import openapiTS, { astToString } from "openapi-typescript";
import { describe, expect, test } from "vitest";
import { compile, COMPILE_TIMEOUT_MS } from "../test/compile.js";
import { conduitDocument, errorBody } from "../test/conduit/contract.js";
import { generatedTour as generatedConduitTour } from "../test/conduit/generated-tour.js";
import { conduitRoutes } from "../test/conduit/routes.js";
import { typedTour as typedConduitTour } from "../test/conduit/typed-tour.js";
import { conformanceOf } from "../test/conformance.js";
import { describeFrameworks } from "../test/frameworks.js";
import { lintErrorsOf } from "../test/linters.js";
import { petstoreDocument } from "../test/petstore/contract.js";
import { generatedTour as generatedPetstoreTour } from "../test/petstore/generated-tour.js";
import { petstoreRoutes } from "../test/petstore/routes.js";
import { typedTour as typedPetstoreTour } from "../test/petstore/typed-tour.js";
import { faultsOf } from "../test/validators.js";

const slow = { timeout: COMPILE_TIMEOUT_MS };

describe.each([
  ["petstore", petstoreDocument, petstoreRoutes, typedPetstoreTour, generatedPetstoreTour],
  ["conduit", conduitDocument, conduitRoutes, typedConduitTour, generatedConduitTour],
])("%s", (folder, document, routesOf, typedTour, generatedTour) => {
  const conformance = conformanceOf(document);

  describeFrameworks(({ serve, onError }) => {
    test.each([
      ["the typed client", typedTour],
      ["a generated client", generatedTour],
    ])(
      "%s calls every operation, and each response fits the document",
      slow,
      async (_client, tour) => {
        const { fetch, uncalled } = conformance();
        await tour(await serve(routesOf()), fetch);
        expect([...uncalled]).toEqual([]);
        expect(onError).not.toHaveBeenCalled();
      },
    );
  });

  test("its document is valid, and Redocly and Spectral find no error in it", slow, async () => {
    expect(await faultsOf(document)).toEqual({ seriousme: undefined, hyperjump: undefined });
    expect(await lintErrorsOf(document)).toEqual({ redocly: [], spectral: [] });
  });

  test(
    "the calls of the generated client fit the types from openapi-typescript",
    slow,
    async () => {
      const path = `${folder}/generated-tour.ts`;
      const tour = await readFile(new URL(`../test/${path}`, import.meta.url), "utf8");
      const types = astToString(await openapiTS(structuredClone(document)));
      expect(compile(tour + types, path).errors).toEqual([]);
    },
  );
});

test("Redocly and Spectral would each notice a fault", slow, async () => {
  const broken = structuredClone(conduitDocument);
  broken.paths["/api/user"].get.operationId = "listTags";
  const { redocly, spectral } = await lintErrorsOf(broken);
  expect([redocly.join(), spectral.join()]).toEqual(
    Array(2).fill(expect.stringContaining("unique")),
  );
});

describeFrameworks(({ serve }) => {
  test("a response that is not in the document fails the check", async () => {
    const stricter = structuredClone(conduitDocument);
    stricter.components.schemas.ErrorBody.required.push("code");
    const { fetch } = conformanceOf(stricter)();
    await expect(fetch(`${await serve(conduitRoutes())}/api/user`)).rejects.toThrow("401");
  });

  test("failures that no handler sees have the API's own shape too", async () => {
    const baseUrl = await serve(conduitRoutes(), { errorBody });
    const malformed = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: "{",
    };
    for (const [status, path, init] of [
      [400, "/api/users", malformed],
      [404, "/nothing"],
      [405, "/api/tags", { method: "DELETE" }],
    ]) {
      const response = await fetch(baseUrl + path, init);
      expect(response.status).toBe(status);
      expect(response.headers.get("content-type")).toMatch(/^application\/json/);
      expect(response.headers.has("problem-details")).toBe(false);
      expect(await response.json()).toEqual({ errors: { body: [expect.any(String)] } });
    }
  });
});
