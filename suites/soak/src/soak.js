import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { openFaultyLink } from "@turnout/shop/faulty-link";
import { audit } from "./audit.js";
import { Ledger } from "./ledger.js";
import { place, startLoad } from "./load.js";
import { spawnService } from "./spawn-service.js";

const products = { plenty: 10_000_000, scarce: 40 };
const token = "soak";
const HEAP_SLACK_BYTES = 5 * 2 ** 20;
// Longer than the 2 s that orders gives each attempt.
const STALL = { delayMs: 2500 };
const PATIENCE_MS = 60_000;

/** Runs the shop through every fault, `cycles` times, and reports what it saw and what went wrong. */
export async function soak({ cycles, phaseMs, requestsPerSecond, log = () => {} }) {
  const ledger = new Ledger();
  const dir = mkdtempSync(path.join(tmpdir(), "turnout-soak-"));
  const spawn = (name, settings) =>
    spawnService({ name, dataDir: path.join(dir, name), settings }, (crash) =>
      ledger.violations.push(crash),
    );

  let inventory, link, orders;
  try {
    inventory = await spawn("inventory", { token, products });
    link = await openFaultyLink(inventory.port);
    orders = await spawn("orders", { inventory: { url: link.url, token } });
    const idleSockets = {
      orders: (await orders.ask("usage")).sockets,
      inventory: (await inventory.ask("usage")).sockets,
    };

    // Memory is compared with a warm process: compiled code and lazy imports are no leak.
    const stopWarmUp = startLoad(orders, ledger, {
      requestsPerSecond,
      maxMs: phaseMs + PATIENCE_MS,
    });
    await setTimeout(phaseMs);
    await stopWarmUp();
    const warm = { orders: await orders.ask("usage"), inventory: await inventory.ask("usage") };

    const maxMs = cycles * (7 * phaseMs + PATIENCE_MS);
    const stop = startLoad(orders, ledger, { requestsPerSecond, maxMs });
    const phase = async (name, fault, ms = phaseMs) => {
      log(name);
      link.fault = fault;
      await setTimeout(ms);
    };
    for (let cycle = 0; cycle < cycles; cycle++) {
      await phase("healthy", "none");
      const killing = setTimeout(phaseMs / 2).then(() => inventory.kill());
      await phase("slow, then killed in the middle of its work", { delayMs: 100 });
      await killing;
      inventory = await spawn("inventory", { token, products });
      link.targetPort = inventory.port;
      await phase("restarted", "none", phaseMs + 2000);
      await phase("stalled past the timeout", STALL, phaseMs + STALL.delayMs);
      await phase("reset", "reset");
    }
    await phase("healthy", "none");
    const hangUps = await stop();

    const check = async () => {
      const rows = {
        orders: (await orders.ask("rows", "select body from orders")).map(({ body }) => body),
        reservations: await inventory.ask("rows", "select * from reservations"),
        stock: await inventory.ask("rows", "select * from stock"),
      };
      ledger.violations.push(...audit({ ledger, products, ...rows }));
      return rows;
    };
    await until(async () => (await orders.ask("usage")).sockets <= idleSockets.orders);
    const before = await check();

    log("callers who got no verdict ask again");
    const retried = ledger.unsettled.length;
    const isSettled = await until(async () => {
      const waiting = ledger.unsettled;
      const worker = async () => {
        while (waiting.length > 0) await place(orders, ledger, waiting.pop());
      };
      await Promise.all(Array.from({ length: 8 }, worker));
      return ledger.unsettled.length === 0;
    });
    if (!isSettled) ledger.violations.push(`${ledger.unsettled.length} orders never got a verdict`);
    const after = await check();

    const usage = {};
    // Inventory comes second, because the idle connections of orders are rightly open until it ends.
    for (const [name, service] of Object.entries({ orders, inventory })) {
      await until(
        async () => (usage[name] = await service.ask("usage")).sockets <= idleSockets[name],
      );
      const { sockets, heapBytes } = usage[name];
      const heapGrowthBytes = heapBytes - warm[name].heapBytes;
      usage[name] = { sockets, heapBytes, heapGrowthBytes };
      if (sockets > idleSockets[name])
        ledger.violations.push(`${name} still has ${sockets} sockets`);
      if (heapGrowthBytes > HEAP_SLACK_BYTES)
        ledger.violations.push(`${name} grew by ${heapGrowthBytes} bytes`);
      await service.kill();
    }

    const heldUntilRetried = before.reservations.length - before.orders.length;
    return {
      answers: ledger.answers,
      hangUps,
      retried,
      heldUntilRetried,
      orders: after.orders.length,
      usage,
      violations: ledger.violations,
    };
  } finally {
    await Promise.all([orders?.kill(), inventory?.kill(), link?.close()]);
    rmSync(dir, { recursive: true, force: true });
  }
}

async function until(holds) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await setTimeout(200)) {
    if (await holds()) return true;
  }
  return false;
}
