import { randomUUID } from "node:crypto";
import { compare } from "../../harness/index.js";
import { startServer } from "../../harness/load.js";

const body = JSON.stringify({ lines: [1, 2, 3].map((n) => ({ sku: `A-${n}`, quantity: n })) });

export default async function run() {
  await compare({
    title: "A contract's POST on Fastify, with idempotency keys in memory",
    unit: "requests/s",
    contenders: {
      "Without idempotencyKey": () => start("plain"),
      "With idempotencyKey": () => start("keyed"),
    },
  });
}

/** Both are sent a new key each time, so that the load generator does the same work. */
function start(name) {
  const setupRequest = (request) => ({
    ...request,
    headers: { "content-type": "application/json", "idempotency-key": randomUUID() },
  });
  const requests = [{ method: "POST", body, setupRequest }];
  return startServer(new URL("server.js", import.meta.url), [name], "/orders", 201, { requests });
}
