import { createContractClient } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { createClient } from "@turnout/http";
import { afterEach, beforeEach, describe, vi } from "vitest";
import { contractsOf } from "./contracts.js";
import { frameworks } from "./frameworks.js";
import { routesOf } from "./routes.js";
import { libraries } from "./schemas.js";
import { responseChecker } from "./validators.js";

const info = { title: "Shop", version: "1.0.0" };

/** Runs a suite on each framework with each schema library. Every test gets a fresh server. */
export function describeShop(suite, problemOptions = {}) {
  for (const [library, schemas] of Object.entries(libraries)) {
    const isNameFree = vi.fn(async (name) => name !== "taken");
    const contracts = contractsOf(schemas, isNameFree);
    const { orders, site } = contracts;
    const checkResponse = responseChecker(toOpenApi([orders, site], { info, ...problemOptions }));

    describe.each(Object.keys(frameworks))(`%s with ${library}`, (framework) => {
      const shop = { contracts, isNameFree, checkResponse, onError: vi.fn(), onSlow: vi.fn() };
      let server;

      beforeEach(async () => {
        vi.clearAllMocks();
        const options = { ...problemOptions, onError: shop.onError };
        server = await frameworks[framework](routesOf(contracts, shop.onSlow), options);
        shop.baseUrl = `http://127.0.0.1:${server.address().port}`;
        const http = createClient({
          baseUrl: shop.baseUrl,
          headers: { authorization: "Bearer ada" },
        });
        shop.orders = createContractClient(orders, http);
        shop.site = createContractClient(site, http);
      });
      afterEach(() => {
        server.close();
        server.closeAllConnections();
      });

      /** Sends a raw request, as Ada unless `as` says otherwise, and checks the response against OpenAPI. */
      shop.send = async (line, { as = "ada", json, headers } = {}) => {
        const [method, target] = line.split(" ");
        const url = new URL(target, shop.baseUrl);
        const response = await fetch(url, {
          method,
          headers: {
            ...(as && { authorization: `Bearer ${as}` }),
            ...(json !== undefined && { "content-type": "application/json" }),
            ...headers,
          },
          body: JSON.stringify(json),
        });
        const text = await response.text();
        const body = text === "" ? undefined : JSON.parse(text);
        const answer = { status: response.status, headers: response.headers, text, body };
        await checkResponse(method, url.pathname, answer);
        return answer;
      };
      suite(shop);
    });
  }
}
