import { ConflictError, err, ok, RateLimitedError } from "@turnout/core";
import { pipeline, rateLimit, timeout } from "@turnout/resilience";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { pass, recordEvents, useFakeTimers, watch } from "../../test/operations.js";

useFakeTimers();

/** Makes runs whose value is the time at which they started. */
function runsOf(policy) {
  const zero = performance.now();
  return (options) => watch(policy.run(() => ok(performance.now() - zero), options));
}
const outcomes = (runs) => runs.map(({ result }) => result?.value ?? result?.error.code);
const times = (count, make) => Array.from({ length: count }, () => make());

test("30 calls at once, at 5 a second, are all made, in order", async () => {
  const policy = rateLimit({ limit: 5, windowMs: 1_000, maxWaitMs: 5_000 });
  const zero = performance.now();
  const calls = [];
  for (let n = 0; n < 30; n++) void policy.run(() => ok(calls.push([n, performance.now() - zero])));
  await pass(5_000);
  expect(calls).toEqual(Array.from({ length: 30 }, (_, n) => [n, Math.floor(n / 5) * 1_000]));
  expect(vi.getTimerCount()).toBe(0);
});

test("a run that cannot have its turn in time is refused at once, and told when to come back", async () => {
  const runs = times(5, runsOf(rateLimit({ limit: 2, windowMs: 1_000, maxWaitMs: 1_999 })));
  await pass();
  expect(outcomes(runs)).toEqual([0, 0, undefined, undefined, "RateLimited"]);
  expect(runs[4].result.error.retryAfterMs).toBe(2_000);
});

test("a run whose turn proves too far off is refused when it reaches the front", async () => {
  const run = runsOf(rateLimit({ limit: 2, windowMs: 1_000, maxWaitMs: 500 }));
  run();
  await pass(900);
  const runs = times(3, run);
  await pass(100);
  expect(outcomes(runs)).toEqual([900, 1_000, "RateLimited"]);
  expect(runs[2].result.error.retryAfterMs).toBe(900);
});

test("a newcomer does not take the turn of a run whose timer is late", async () => {
  const run = runsOf(rateLimit({ limit: 1, windowMs: 1_000, maxWaitMs: 5_000 }));
  const runs = [];
  setTimeout(() => runs.push(run()), 1_000);
  runs.push(run(), run());
  await pass(2_000);
  expect(outcomes(runs)).toEqual([0, 1_000, 2_000]);
});

test.each([1, 2, 3])("waiter %i leaves on abort, and those behind move up", async (leaver) => {
  const run = runsOf(rateLimit({ limit: 1, windowMs: 1_000, maxWaitMs: 9_000, maxQueue: 3 }));
  const controller = new AbortController();
  const runs = [0, 1, 2, 3].map((n) =>
    run({ signal: n === leaver ? controller.signal : undefined }),
  );
  await pass(10);
  controller.abort();
  await pass();
  expect(outcomes(runs.splice(leaver, 1))).toEqual(["Cancelled"]);
  runs.push(run());
  await pass(3_000);
  expect(outcomes(runs)).toEqual([0, 1_000, 2_000, 3_000]);
});

test("a timeout outside ends the wait, and leaves no timer and no turn taken", async () => {
  const limit = rateLimit({ limit: 1, windowMs: 1_000, maxWaitMs: 9_000 });
  const run = runsOf(pipeline(timeout(100), limit));
  const runs = times(3, run);
  await pass(100);
  expect(vi.getTimerCount()).toBe(0);
  await pass(900);
  runs.push(run());
  await pass();
  expect(outcomes(runs)).toEqual([0, "Timeout", "Timeout", 1_000]);
});

test("each key's queue is bounded, and so is the number of queues", async () => {
  const { events, onEvent } = recordEvents();
  const options = { limit: 1, windowMs: 10, maxWaitMs: 9_000, maxQueue: 1, maxKeys: 2, onEvent };
  const run = runsOf(rateLimit(options));
  const runs = [..."aaabbcc"].map((key) => run({ key }));
  await pass(10);
  expect(runs.map(({ result }) => result.ok)).toEqual([true, true, false, true, true, true, false]);
  expect(events[0]).toMatchObject({ type: "rate-limit.queued", fields: { key: "a", queued: 1 } });

  const later = [..."dd"].map((key) => run({ key }));
  await pass(10);
  expect(outcomes(later)).toEqual([10, 20]);
});

test("a queue keeps its bound and its order while it moves, however few keys may have one", async () => {
  const options = { limit: 1, windowMs: 100, maxWaitMs: 9_000, maxQueue: 2, maxKeys: 1 };
  const run = runsOf(rateLimit(options));
  const runs = times(3, run);
  await pass(130);
  runs.push(run(), run());
  await pass(170);
  expect(outcomes(runs)).toEqual([0, 100, 200, 300, "RateLimited"]);
  expect(runs[4].result.error.retryAfterMs).toBe(270);
});

test("by default a thousand may wait", async () => {
  const runs = times(1_002, runsOf(rateLimit({ limit: 1, windowMs: 1, maxWaitMs: 9_000 })));
  await pass();
  expect(outcomes(runs.slice(-2))).toEqual([undefined, "RateLimited"]);
});

test("maxQueue without maxWaitMs is refused", () => {
  expect(() => rateLimit({ limit: 1, windowMs: 1, maxQueue: 5 })).toThrow("needs maxWaitMs");
});

test("each run starts at the first moment that the limit and the order allow, or is refused", async () => {
  const gaps = fc.array(fc.constantFrom(0, 0, 0, 1, 40, 99, 100), { maxLength: 25, size: "max" });
  const [limits, waits] = [fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 400 })];
  const property = fc.asyncProperty(limits, waits, gaps, async (limit, maxWaitMs, gapsMs) => {
    const run = runsOf(rateLimit({ limit, windowMs: 100, maxWaitMs }));
    const [runs, starts] = [[], []];
    let now = 0;
    for (const gapMs of gapsMs) {
      await pass(gapMs);
      now += gapMs;
      runs.push({ arrival: now, seen: run() });
    }
    await pass(maxWaitMs);
    for (const { arrival, seen } of runs) {
      const due = Math.max(arrival, (starts.at(-limit) ?? -100) + 100);
      if (seen.result.ok) starts.push(seen.result.value);
      if (seen.result.ok) expect(seen.result.value).toBe(due);
      expect(seen.result.ok).toBe(due <= arrival + maxWaitMs);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});

const askToWait = (retryAfterMs) => () => err(new RateLimitedError(undefined, { retryAfterMs }));

test("a wait that one run is asked for holds back the others of its key", async () => {
  const policy = rateLimit({ limit: 2, windowMs: 1_000, maxWaitMs: 9_000 });
  const run = runsOf(policy);
  void policy.run(askToWait(3_000));
  void policy.run(askToWait(500));
  const runs = times(3, run);
  await pass();
  runs.push(run({ key: "other" }));
  await pass(4_000);
  expect(outcomes(runs)).toEqual([3_000, 3_000, 4_000, 0]);
});

test("a pause that is too long to wait out refuses runs, for a minute at most", async () => {
  const policy = rateLimit({ limit: 9, windowMs: 1_000, maxWaitMs: 1_000 });
  await policy.run(askToWait(1e9));
  expect((await policy.run(ok)).error.retryAfterMs).toBe(60_000);
});

test.each([
  ["a limit that never waits", {}, askToWait(500)],
  [
    "an error that is not transient",
    { maxWaitMs: 1 },
    () => err(new ConflictError(undefined, { retryAfterMs: 500 })),
  ],
])("there is no pause for %s", async (_name, options, operation) => {
  const policy = rateLimit({ limit: 9, windowMs: 1_000, ...options });
  await policy.run(operation);
  expect(await policy.run(() => ok())).toEqual(ok());
});

test("one user's limit further in does not pause everybody", async () => {
  const shared = rateLimit({ limit: 9, windowMs: 1_000, maxWaitMs: 1, perKey: false });
  const policy = pipeline(shared, rateLimit({ limit: 1, windowMs: 1_000 }));
  const results = [];
  for (const key of "aab") results.push((await policy.run(ok, { key })).ok);
  expect(results).toEqual([true, false, true]);
});
