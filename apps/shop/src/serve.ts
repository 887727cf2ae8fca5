import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import { pino } from "pino";
import { startShop } from "./shop.js";

new NodeTracerProvider().register();
const { ordersUrl, inventoryUrl, inventoryToken } = await startShop(pino());

console.log(`The shop is running. Stop it with Ctrl+C; it keeps nothing.

  curl -i ${ordersUrl}/orders -H 'content-type: application/json' \\
    -d '{"id":"o-1","email":"buyer@example.com","lines":[{"sku":"A-1","quantity":2}]}'
  curl -i ${ordersUrl}/orders/o-1
  curl -i ${inventoryUrl}/stock

Browse inventory's API at ${inventoryUrl}/docs, with the bearer token ${inventoryToken}
`);
