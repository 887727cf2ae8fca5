import { createRequire } from "node:module";
import path from "node:path";
import fastifyStatic from "@fastify/static";
import { toOpenApi } from "@turnout/endpoints/openapi";
import type { FastifyInstance } from "fastify";
import { inventoryContract } from "./contract.js";

const PAGE = `<!doctype html>
<html lang="en">
  <title>Inventory API</title>
  <link rel="icon" href="/docs/favicon-32x32.png" />
  <link rel="stylesheet" href="/docs/swagger-ui.css" />
  <div id="api"></div>
  <script src="/docs/swagger-ui-bundle.js"></script>
  <script>SwaggerUIBundle({ url: "/openapi.json", dom_id: "#api" });</script>
</html>`;

/** Serves the OpenAPI document, and a page for browsing it that needs no other host. */
export async function apiDocs(app: FastifyInstance): Promise<void> {
  const document = toOpenApi(inventoryContract, { info: { title: "Inventory", version: "1" } });
  const root = path.dirname(createRequire(import.meta.url).resolve("swagger-ui-dist/package.json"));

  app.get("/openapi.json", () => document);
  app.get("/docs", (_request, reply) => reply.type("text/html; charset=utf-8").send(PAGE));
  // The package's own index page loads a sample API from the internet.
  const allowedPath = (file: string) => /\.(css|png)$|-bundle\.js$/.test(file);
  await app.register(fastifyStatic, { root, prefix: "/docs/", index: false, allowedPath });
}
