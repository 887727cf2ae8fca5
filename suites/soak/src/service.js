// One of the shop's services in a process of its own, which answers questions about itself over IPC.
import { PGlite } from "@electric-sql/pglite";
import { startInventory } from "@turnout/inventory";
import { startOrders } from "@turnout/orders";
import { pino } from "pino";
import { connectToPostgres } from "./postgres-db.js";

const { name, dataDir, postgresUrl, settings } = JSON.parse(process.argv[2]);
const db = postgresUrl ? connectToPostgres(postgresUrl) : await PGlite.create(dataDir);
// Lines are still built, so that logging is under load too.
const logger = pino({ level: "debug" }, { write() {} });
const start = { orders: startOrders, inventory: startInventory }[name];
const { url } = await start({ ...settings, port: 0, db, logger });

const questions = {
  rows: async (sql) => (await db.query(sql)).rows,
  usage() {
    globalThis.gc();
    // Only sockets that keep the process alive are listed, so a pool's idle ones are not.
    const sockets = process.getActiveResourcesInfo().filter((type) => type === "TCPSocketWrap");
    return { heapBytes: process.memoryUsage().heapUsed, sockets: sockets.length };
  },
};
process.on("message", async ([question, argument]) =>
  process.send(await questions[question](argument)),
);
process.on("disconnect", () => process.exit());
process.send(url);
