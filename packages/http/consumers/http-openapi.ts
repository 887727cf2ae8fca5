import { createClient } from "@turnout/http";
import { createOpenApiClient } from "@turnout/http/openapi";

interface paths {
  "/stock/{sku}": {
    get: {
      parameters: { path: { sku: string } };
      responses: {
        200: { content: { "application/json": { left: number } } };
        410: { content: { "application/json": { successor: string } } };
      };
    };
  };
}

const shop = createOpenApiClient<paths>(
  createClient({
    baseUrl: "http://127.0.0.1",
    fetch: async () => new Response('{"successor":"B-2"}', { status: 410 }),
  }),
);

async function main() {
  const error = await shop.get("/stock/{sku}", { params: { sku: "A-1" } }).unwrapErr();
  if (error.code === "Http.Status" && error.responseStatus === 410) {
    console.log(error.responseBody.successor); // => B-2
  }
}
void main();
