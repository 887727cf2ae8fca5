import type { PGlite } from "@electric-sql/pglite";
import { frameworkErrors, mount, problemDetails } from "@turnout/fastify";
import { currentTraceId, recordProblem, traceRequests } from "@turnout/otel";
import { logProblems } from "@turnout/pino";
import Fastify from "fastify";
import type { Logger } from "pino";
import { apiDocs } from "./api-docs.js";
import { Database } from "./database.js";
import { openKeyStore } from "./key-store.js";
import { stockRoutes } from "./routes.js";
import { openStock } from "./stock.js";

export interface InventorySettings {
  /** 0 takes a free one. */
  readonly port: number;
  /** What callers send as their bearer token. */
  readonly token: string;
  /** The units of each product to start with. */
  readonly products: Record<string, number>;
  readonly db: PGlite;
  readonly logger: Logger;
}

export async function startInventory({
  port,
  token,
  products,
  db,
  logger,
}: InventorySettings): Promise<{ url: string; close(): Promise<void> }> {
  const app = Fastify({ frameworkErrors });
  app.addHook("onRequest", traceRequests());
  const logProblem = logProblems(logger);
  await app.register(problemDetails, {
    traceId: currentTraceId,
    onError(error, context) {
      logProblem(error, context);
      recordProblem(error);
    },
  });
  await app.register(apiDocs);
  const database = new Database(db);
  const stock = await openStock(database, products);
  mount(app, stockRoutes(stock, await openKeyStore(database), token, logger));

  const url = await app.listen({ port, host: "127.0.0.1" });
  return { url, close: () => app.close() };
}
