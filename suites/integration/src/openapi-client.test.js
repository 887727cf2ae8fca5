import { toOpenApi } from "@turnout/endpoints/openapi";
import { inventoryContract } from "@turnout/inventory/contract";
import { expect, test } from "vitest";
import { typecheck } from "../test/typecheck.js";

const IMPORTS = `
  import { createClient } from "@turnout/http";
  import { createOpenApiClient } from "@turnout/http/openapi";
  import { standardPipeline, type CircuitOpenError } from "@turnout/resilience";
  import type { paths } from "./paths.js";
  const api = createOpenApiClient<paths, CircuitOpenError>(createClient({ policy: standardPipeline() }));
`;

test("types calls from the sample's own document", async () => {
  const document = toOpenApi(inventoryContract, { info: { title: "Inventory", version: "1" } });
  const program = `${IMPORTS}
    const stock: { sku: string; left: number }[] = await api.get("/stock").unwrap();

    const headers = { "Idempotency-Key": "k" };
    const json = { lines: [{ sku: "A-1", quantity: 1 }] };
    const reserved = await api.post("/stock/reservations", { headers, json });
    if (reserved.ok) {
      reserved.value.id satisfies string;
    } else if (reserved.error.code === "Http.Status" && reserved.error.responseStatus === 409) {
      const problem = reserved.error.responseBody;
      if (problem.code === "Stock.OutOfStock") problem.data.left satisfies number;
      // @ts-expect-error That one is a 422.
      problem.code === "Stock.UnknownProduct";
    }

    // @ts-expect-error No such path.
    api.get("/stocks");
    // @ts-expect-error The header is required.
    api.post("/stock/reservations", { json });
    // @ts-expect-error A quantity is a number.
    api.post("/stock/reservations", { headers, json: { lines: [{ sku: "A-1", quantity: "1" }] } });
  `;
  await expect(typecheck(document, program)).resolves.not.toMatch(/error TS/);
}, 120_000);

/** Five operations for each of a hundred resources, and a program that calls every one. */
function largeApi() {
  const content = (schema) => ({ "application/json": { schema }, "text/json": { schema } });
  const object = (properties) => ({
    type: "object",
    properties,
    required: Object.keys(properties),
  });
  const parameter = (name, where) => ({
    name,
    in: where,
    required: where === "path",
    schema: { type: "integer" },
  });
  const document = { openapi: "3.0.4", info: { title: "Large", version: "1" }, paths: {} };
  const lines = [IMPORTS];

  for (let index = 0; index < 100; index++) {
    const [path, field] = [`/things${index}`, `name${index}`];
    const thing = object({ [field]: { type: "string" } });
    const responses = {
      200: { description: "OK", content: content(thing) },
      404: { description: "Not Found", content: content(object({ why: { type: "string" } })) },
    };
    const requestBody = { required: true, content: content(thing) };
    const parameters = [parameter("id", "path")];
    document.paths[path] = {
      get: { parameters: [parameter("page", "query")], responses },
      post: { requestBody, responses },
    };
    document.paths[`${path}/{id}`] = {
      get: { parameters, responses },
      put: { parameters, requestBody, responses },
      delete: { parameters, responses },
    };
    const [params, json] = ["params: { id: 1 }", `json: { ${field}: "a" }`];
    for (const call of [
      `get("${path}", { query: { page: 1 } })`,
      `post("${path}", { ${json} })`,
      `get("${path}/{id}", { ${params} })`,
      `put("${path}/{id}", { ${params}, ${json} })`,
      `delete("${path}/{id}", { ${params} })`,
    ]) {
      lines.push(`async function call${lines.length}() {
        const r = await api.${call};
        if (r.ok) r.value.${field} satisfies string;
        else if (r.error.code === "Http.Status" && r.error.responseStatus === 404) r.error.responseBody.why;
      }`);
    }
  }
  return [document, lines.join("\n")];
}

test("500 operations, each called, take a bounded amount of the compiler's work", async () => {
  const report = await typecheck(...largeApi());
  expect(Number(/Instantiations:\s+(\d+)/.exec(report)[1])).toBeLessThan(1_000_000);
}, 120_000);
