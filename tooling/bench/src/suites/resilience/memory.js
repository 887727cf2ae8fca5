// Forked with --expose-gc: reports how much the heap grows over one scenario's million calls.
import { getEventListeners } from "node:events";
import { ok } from "@turnout/core";
import { circuitBreaker, memoize, rateLimit, standardPipeline } from "@turnout/resilience";
import { longLivedSignal, succeed, succeedReadingSignal } from "./operations.js";

const WARM_UP_CALLS = 50_000;
const CALLS = 1_000_000;

const perKey = (policy) => (i) => policy.run(succeed, { key: `user-${i}` });
const scenarios = {
  signal() {
    const policy = standardPipeline();
    return () => policy.run(succeedReadingSignal, { signal: longLivedSignal });
  },
  rateLimit: () => perKey(rateLimit({ limit: 10, windowMs: 60_000 })),
  waitingRateLimit: () => perKey(rateLimit({ limit: 10, windowMs: 60_000, maxWaitMs: 1_000 })),
  slidingWindow() {
    const policy = rateLimit({ limit: CALLS, windowMs: 1 });
    return () => policy.run(succeed);
  },
  circuitBreaker: () => perKey(circuitBreaker({ perKey: true })),
  memoize() {
    const find = memoize(async (key) => ok(key));
    return (i) => find(`user-${i}`, { signal: longLivedSignal });
  },
};
const call = scenarios[process.argv[2]]();

async function heapAfter(from, to) {
  for (let i = from; i < to; i++) (await call(i)).unwrap();
  await new Promise(setImmediate);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const before = await heapAfter(0, WARM_UP_CALLS);
const after = await heapAfter(WARM_UP_CALLS, WARM_UP_CALLS + CALLS);
process.send({
  growthBytes: after - before,
  listeners: getEventListeners(longLivedSignal, "abort").length,
});
