import { once } from "node:events";
import type { PGlite } from "@electric-sql/pglite";
import { created } from "@turnout/core/http";
import { handle, problemDetails } from "@turnout/express";
import { currentTraceId, recordProblem, traceRequests, withSpan } from "@turnout/otel";
import { logFailure, logProblems } from "@turnout/pino";
import { parse } from "@turnout/zod";
import express from "express";
import type { Logger } from "pino";
import { connectToInventory } from "./inventory-client.js";
import { openOrderStore } from "./order-store.js";
import { OrderId } from "./order.js";
import { orderPlacer } from "./place-order.js";

export interface OrdersSettings {
  /** 0 takes a free one. */
  readonly port: number;
  readonly inventory: { readonly url: string; readonly token: string };
  readonly db: PGlite;
  readonly logger: Logger;
}

export async function startOrders({
  port,
  inventory,
  db,
  logger,
}: OrdersSettings): Promise<{ url: string; close(): Promise<void> }> {
  const store = await openOrderStore(db);
  const placeOrder = orderPlacer(connectToInventory(inventory.url, inventory.token, logger), store);

  const app = express();
  app.use(traceRequests(), express.json());
  app.post(
    "/orders",
    handle((req) =>
      withSpan("orders.place", () => placeOrder(req.body))
        .tapErr(logFailure(logger, "orders.place"))
        .map((order) => created(order, `/orders/${order.id}`)),
    ),
  );
  app.get(
    "/orders/:id",
    handle((req) =>
      parse(OrderId, req.params.id)
        .toAsync()
        .andThen((id) => store.find(id)),
    ),
  );
  // Error middleware of the app's own, such as Sentry's, goes here and sees every throw.
  const logProblem = logProblems(logger);
  app.use(
    problemDetails({
      forwardThrows: true,
      traceId: currentTraceId,
      onError(error, context) {
        logProblem(error, context);
        recordProblem(error);
      },
    }),
  );

  const server = app.listen(port, "127.0.0.1");
  await once(server, "listening");
  const address = server.address();
  return {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}`,
    close: async () => void (await once(server.close(), "close")),
  };
}
