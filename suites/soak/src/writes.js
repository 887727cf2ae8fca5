import { startPostgres } from "@turnout/checks/postgres";
import { createContractClient } from "@turnout/endpoints";
import { createClient } from "@turnout/http";
import { inventoryContract } from "@turnout/inventory/contract";
import { retry } from "@turnout/resilience";
import { openFaultyLink } from "@turnout/shop/faulty-link";
import { auditWrites } from "./audit.js";
import { connectToPostgres } from "./postgres-db.js";
import { spawnService } from "./spawn-service.js";

const CALLERS = 16;
const DROP_EVERY = 10;
const DOUBLE_EVERY = 25;
const token = "soak";
// Enough products that the writes do not all queue for one row.
const products = Object.fromEntries(Array.from({ length: 64 }, (_, n) => [`p-${n}`, 1_000_000]));

/**
 * Sends keyed writes to two inventory processes on one Postgres, while replies are dropped, some
 * writes go to both at once, and the processes are killed in turn.
 * Reports what it saw, and what went wrong.
 */
export async function soakWrites({ writes, kills }) {
  const violations = [];
  const seen = { attempts: 0, replays: 0, inProgress: 0, kills: 0 };
  const postgres = await startPostgres();
  const db = connectToPostgres(postgres.url);
  const spawn = () =>
    spawnService(
      { name: "inventory", postgresUrl: postgres.url, settings: { token, products } },
      (crash) => violations.push(crash),
    );

  const servers = [];
  let restarts = Promise.resolve();
  try {
    while (servers.length < 2) {
      const service = await spawn();
      servers.push({ service, link: await openFaultyLink(service.port) });
    }

    async function restart(server) {
      await server.service.kill();
      seen.kills++;
      server.service = await spawn();
      server.link.targetPort = server.service.port;
    }

    /** A load balancer that takes the servers in turn, so a retry may well reach the other one. */
    async function balance(url, init) {
      const { link } = servers[seen.attempts++ % 2];
      const response = await fetch(link.url + new URL(url).pathname, init);
      if (response.headers.has("idempotent-replayed")) seen.replays++;
      if (response.status === 409) seen.inProgress++;
      return response;
    }

    const policy = retry({ attempts: 100, backoff: () => 10 });
    const http = createClient({
      baseUrl: "http://shop.test",
      auth: { bearer: token },
      fetch: balance,
      policy,
    });
    const inventory = createContractClient(inventoryContract, http);
    const acknowledged = new Map();
    const killEvery = Math.floor(writes / (kills + 1));
    let sent = 0;

    async function write(idempotencyKey, lines) {
      const result = await inventory.createReservation({ idempotencyKey, body: { lines } });
      if (!result.ok) return violations.push(`${idempotencyKey} failed: ${result.error}`);
      const { id } = result.value;
      if ((acknowledged.get(idempotencyKey) ?? id) === id) acknowledged.set(idempotencyKey, id);
      else violations.push(`${idempotencyKey} got two different answers`);
    }

    async function caller() {
      while (sent < writes) {
        const turn = ++sent;
        if (turn % DROP_EVERY === 0)
          servers[(turn / DROP_EVERY) % 2].link.fault = "lose-next-reply";
        if (turn % killEvery === 0 && turn / killEvery <= kills) {
          restarts = restarts.then(() => restart(servers[seen.kills % 2]));
        }
        const idempotencyKey = `w-${turn}`;
        const lines = [{ sku: `p-${turn % 64}`, quantity: 1 + (turn % 3) }];
        const copies = turn % DOUBLE_EVERY === 0 ? 2 : 1;
        await Promise.all(Array.from({ length: copies }, () => write(idempotencyKey, lines)));
      }
    }
    await Promise.all(Array.from({ length: CALLERS }, caller));
    await restarts;

    const { rows: reservations } = await db.query("select * from reservations");
    const { rows: stock } = await db.query("select * from stock");
    violations.push(...auditWrites({ acknowledged, products, reservations, stock }));
    return { acknowledged: acknowledged.size, stored: reservations.length, ...seen, violations };
  } finally {
    await Promise.allSettled([restarts]);
    await Promise.all(servers.flatMap(({ service, link }) => [service.kill(), link.close()]));
    await db.close();
    await postgres.remove();
  }
}
