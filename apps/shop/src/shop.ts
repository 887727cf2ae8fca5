import { randomUUID } from "node:crypto";
import { PGlite } from "@electric-sql/pglite";
import { startInventory } from "@turnout/inventory";
import { startOrders } from "@turnout/orders";
import type { Logger } from "pino";
import { openFaultyLink, type FaultyLink } from "./faulty-link.js";

export interface Shop {
  readonly ordersUrl: string;
  readonly inventoryUrl: string;
  readonly inventoryToken: string;
  /** The network between the two services. */
  readonly link: FaultyLink;
  /** Takes the lines out of a stored order, as a bad migration might. Fetching it then throws. */
  damageOrder(id: string): Promise<void>;
  stopInventory(): Promise<void>;
  /** Starts it again on the same port, with the stock that it had. */
  restartInventory(): Promise<void>;
  close(): Promise<void>;
}

/** Both services on free loopback ports, each with a database of its own in memory. */
export async function startShop(logger: Logger): Promise<Shop> {
  const token = randomUUID();
  const [stockDb, orderDb] = await Promise.all([PGlite.create(), PGlite.create()]);
  const openInventory = (port: number) =>
    startInventory({
      port,
      token,
      products: { "A-1": 5, "B-2": 100 },
      db: stockDb,
      logger: logger.child({ service: "inventory" }),
    });

  let inventory = await openInventory(0);
  const link = await openFaultyLink(Number(new URL(inventory.url).port));
  const orders = await startOrders({
    port: 0,
    inventory: { url: link.url, token },
    db: orderDb,
    logger: logger.child({ service: "orders" }),
  });

  return {
    ordersUrl: orders.url,
    inventoryUrl: inventory.url,
    inventoryToken: token,
    link,
    async damageOrder(id) {
      await orderDb.query("update orders set body = body - 'lines' where id = $1", [id]);
    },
    stopInventory: () => inventory.close(),
    async restartInventory() {
      inventory = await openInventory(link.targetPort);
    },
    async close() {
      await orders.close();
      await link.close();
      await inventory.close();
      await Promise.all([stockDb.close(), orderDb.close()]);
    },
  };
}
