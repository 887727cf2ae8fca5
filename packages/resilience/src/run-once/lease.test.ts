import { IdempotencyInProgressError, ok } from "@turnout/core";
import { runOnce } from "@turnout/resilience";
import { expect, test, vi } from "vitest";
import { fail, manual, pass, recordEvents, useFakeTimers } from "../../test/operations.js";

useFakeTimers();

const key = { key: "k" };
const LEASE_MS = 30_000;

/** Processes that share a table. Each has a `link` to it, which can be slow or cut. */
function cluster() {
  const rows = new Map();
  const read = (key) => (rows.get(key)?.until > Date.now() ? rows.get(key).record : undefined);
  const write = (key, record, ttlMs) => rows.set(key, { record, until: Date.now() + ttlMs });

  return function start() {
    const link = { isCut: false, delayMs: 0 };
    const over =
      (method) =>
      async (...args) => {
        if (link.isCut) throw new Error("Connection lost");
        if (link.delayMs) await new Promise((resolve) => setTimeout(resolve, link.delayMs));
        return method(...args);
      };
    const store = {
      claim: over((key, record, ttlMs) => read(key) ?? (write(key, record, ttlMs), record)),
      replace: over(
        (key, claim, record, ttlMs) =>
          (read(key) ?? claim) === claim && !!write(key, record, ttlMs),
      ),
      release: over((key, claim) => read(key) === claim && rows.delete(key)),
    };
    const { types, onEvent } = recordEvents();
    const { run } = runOnce({ store, onEvent });
    async function begin() {
      const { operation, calls } = manual();
      const outcome = run(operation, key);
      await vi.waitUntil(() => calls.length > 0, { interval: 1 });
      return { outcome, ...calls[0] };
    }
    return { link, types, begin, run: (value) => run(() => ok(value), key) };
  };
}

function twoProcesses() {
  const start = cluster();
  return [start(), start()];
}

test("a long run keeps its key through a failed renewal, and leaves no timer", async () => {
  const [a, b] = twoProcesses();
  const first = await a.begin();
  a.link.isCut = true;
  await pass(LEASE_MS / 2);
  a.link.isCut = false;
  for (let lease = 0; lease < 10; lease++) {
    await pass(LEASE_MS);
    expect((await b.run("b")).error).toBeInstanceOf(IdempotencyInProgressError);
  }
  first.resolve(ok("a"));
  expect([await first.outcome, await b.run("b")]).toEqual([ok("a"), ok("a")]);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ["overwrite", ok("a")],
  ["release", fail()],
])("a run that has lost its lease is aborted, and cannot %s the next", async (_name, result) => {
  const [a, b] = twoProcesses();
  const first = await a.begin();
  a.link.isCut = true;
  await pass(LEASE_MS);
  expect(await b.run("b")).toEqual(ok("b"));
  a.link.isCut = false;
  await pass(LEASE_MS);
  expect(first.context.signal.aborted).toBe(true);
  first.resolve(result);
  expect([await first.outcome, await a.run("again")]).toEqual([result, ok("b")]);
  expect(a.types().filter((type) => type === "once.lease-lost")).toHaveLength(1);
});

test("an outcome that the store missed is returned, and stored when the store is back", async () => {
  const [a, b] = twoProcesses();
  const first = await a.begin();
  a.link.isCut = true;
  first.resolve(ok("a"));
  expect([await first.outcome, a.types()]).toEqual([ok("a"), ["once.store-failed"]]);
  a.link.isCut = false;
  await pass(LEASE_MS / 3);
  expect(await b.run("b")).toEqual(ok("a"));
});

test("a store that stays down is given up on, and new runs are refused", async () => {
  const [a] = twoProcesses();
  const first = await a.begin();
  a.link.isCut = true;
  first.resolve(ok("a"));
  await pass(LEASE_MS * 3);
  expect(vi.getTimerCount()).toBe(0);
  expect((await a.run("b")).error).toMatchObject({ code: "Unavailable", retryAfterMs: 1_000 });
});

test("a slow renewal does not bring back a key that was freed", async () => {
  const [a, b] = twoProcesses();
  const first = await a.begin();
  a.link.delayMs = 500;
  await pass(LEASE_MS / 3);
  a.link.delayMs = 0;
  first.resolve(fail());
  await pass(500);
  expect([await b.run("b"), vi.getTimerCount()]).toEqual([ok("b"), 0]);
});
