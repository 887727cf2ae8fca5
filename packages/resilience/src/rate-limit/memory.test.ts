import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ok } from "@turnout/core";
import { rateLimit } from "@turnout/resilience";
import { expect, test } from "vitest";
import { SlidingWindow } from "./sliding-window.js";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** Each leak that is looked for here would take four times this, or more. */
const MAX_GROWTH_BYTES = 1_000_000;

async function growthOver(work) {
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  await work();
  collectGarbage();
  return process.memoryUsage().heapUsed - before;
}

test("a window forgets the calls that have left it", async () => {
  const window = new SlidingWindow();
  const calls = 1_000_000;
  const growth = await growthOver(() => {
    for (let now = 0; now < calls; now++) window.admit(now, 10, 5);
  });
  expect(growth).toBeLessThan(MAX_GROWTH_BYTES);
  expect(window.admit(calls, 4, 5)).toBe(1);
});

test("a key whose runs have all started leaves no line behind", async () => {
  const policy = rateLimit({ limit: 1, windowMs: 1_000, maxWaitMs: 1_000, maxKeys: 10 });
  const growth = await growthOver(async () => {
    for (let n = 0; n < 30_000; n++) await policy.run(ok, { key: `user-${n}` }).unwrap();
  });
  expect(growth).toBeLessThan(MAX_GROWTH_BYTES);
  expect(await policy.run(() => ok(1), { key: "one more" })).toEqual(ok(1));
});
