import { setTimeout } from "node:timers/promises";
import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import { pino } from "pino";
import { narrateLog, narrateSpans, show } from "./narration.js";
import { startShop } from "./shop.js";

new NodeTracerProvider({ spanProcessors: [narrateSpans] }).register();
const shop = await startShop(pino({ level: "info" }, { write: narrateLog }));
console.log(
  `orders (Express) is at ${shop.ordersUrl}, inventory (Fastify) at ${shop.inventoryUrl}`,
);

const get = (url: string) => new Request(url);
const post = (body: unknown) =>
  new Request(`${shop.ordersUrl}/orders`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
const order = (id: string, sku: string, quantity: number) =>
  post({ id, email: "buyer@example.com", lines: [{ sku, quantity }] });

try {
  await show("An order is created", order("o-1", "A-1", 3), 201);
  await show("The same order again meets the database's unique key", order("o-1", "A-1", 3), 409);
  await show(
    "An invalid order lists every field",
    post({ id: "o 2", email: "nobody", lines: [{ sku: "A-1", quantity: 0 }] }),
    422,
  );
  await show("An unknown order", get(`${shop.ordersUrl}/orders/o-9`), 404);
  await show(
    "Out of stock: inventory's error reaches orders as its class",
    order("o-3", "A-1", 3),
    409,
  );

  shop.link.fault = "lose-next-reply";
  await show(
    "Inventory's reply is lost, and the retry gets the stored answer",
    order("o-4", "B-2", 10),
    201,
  );
  await show(
    "The idempotency key kept that from reserving twice",
    get(`${shop.inventoryUrl}/stock`),
    200,
  );

  await shop.stopInventory();
  await show("Inventory is down: nothing internal is shown", order("o-5", "B-2", 1), 503);
  const refused = await show("It stays down, and the breaker opens", order("o-5", "B-2", 1), 503);

  await shop.restartInventory();
  await setTimeout(Number(refused.headers.get("retry-after")) * 1000 + 100);
  await show(
    "Inventory is back: after Retry-After, the breaker closes",
    order("o-5", "B-2", 1),
    201,
  );

  await shop.damageOrder("o-1");
  await show(
    "A bug throws: the caller gets a bare 500, the log one line, and the span the exception",
    get(`${shop.ordersUrl}/orders/o-1`),
    500,
  );
} finally {
  await shop.close();
}
