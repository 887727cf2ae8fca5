import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import { pino } from "pino";
import { startShop } from "./shop.js";
import { startStorefront } from "./storefront.js";

new NodeTracerProvider().register();
const { ordersUrl, inventoryUrl, inventoryToken } = await startShop(pino());
const storefront = await startStorefront({ ordersUrl, inventoryUrl });

console.log(`The shop is running. Stop it with Ctrl+C; it keeps nothing.

Open ${storefront.url} in a browser, or call the services:

  curl -i ${ordersUrl}/orders -H 'content-type: application/json' \\
    -d '{"id":"o-1","email":"buyer@example.com","lines":[{"sku":"A-1","quantity":2}]}'
  curl -i ${ordersUrl}/orders/o-1
  curl -i ${inventoryUrl}/stock

Browse inventory's API at ${inventoryUrl}/docs, with the bearer token ${inventoryToken}
`);
