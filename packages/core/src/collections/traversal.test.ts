import { getEventListeners } from "node:events";
import { AsyncResult, CancelledError, err, ok } from "@turnout/core";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms));

/** Items are how long their step takes. A negative one fails. */
function probe(items) {
  const state = { taken: 0, closed: false, running: 0, peak: 0, signals: [] };
  function* source() {
    try {
      for (const item of items) {
        state.taken++;
        yield item;
      }
    } finally {
      state.closed = true;
    }
  }
  async function step(ms, { signal }) {
    state.signals.push(signal);
    state.peak = Math.max(state.peak, ++state.running);
    await sleep(Math.abs(ms));
    state.running--;
    return ms < 0 ? err(ms) : ok(ms);
  }
  return { state, source: source(), step };
}

async function* toAsync(items) {
  yield* items;
}

test.each([
  ["sync", (source) => source],
  ["async", toAsync],
])("takes a %s source lazily, holds its limit and keeps order", async (_, wrap) => {
  const { state, source, step } = probe([30, 10, 20, 5, 1]);
  const run = AsyncResult.traverse(wrap(source), step, { concurrency: 2 });
  await vi.advanceTimersByTimeAsync(9);
  expect(state.taken).toBe(2);
  await vi.runAllTimersAsync();
  expect(await run).toEqual(ok([30, 10, 20, 5, 1]));
  expect(state.peak).toBe(2);
  expect(state.signals.some((signal) => signal.aborted)).toBe(false);
});

test.each([
  [undefined, 1],
  [Infinity, 3],
])("concurrency %s runs %d at once", async (concurrency, peak) => {
  const { state, source, step } = probe([1, 1, 1]);
  const run = AsyncResult.traverse(source, step, { concurrency });
  await vi.runAllTimersAsync();
  expect([await run, state.peak]).toEqual([ok([1, 1, 1]), peak]);
});

test("a failure ends it at once, aborts what runs, starts nothing and closes the source", async () => {
  const { state, source, step } = probe([100, -10, 1, 1]);
  const run = AsyncResult.traverse(source, step, { concurrency: 2 });
  await vi.advanceTimersByTimeAsync(10);
  expect(await run).toEqual(err(-10));
  expect(state.signals[0].aborted).toBe(true);
  await vi.runAllTimersAsync();
  expect(state).toMatchObject({ taken: 2, closed: true });
});

test("traverseAll gathers failures in input order", async () => {
  const { source, step } = probe([-30, 5, -10]);
  const run = AsyncResult.traverseAll(source, step, { concurrency: 3 });
  await vi.runAllTimersAsync();
  expect((await run).error.errors).toEqual([-30, -10]);
});

test("an abort gives a CancelledError, even while the source stalls, and leaves no listener", async () => {
  const controller = new AbortController();
  async function* stalling() {
    yield 100;
    await sleep(50);
    yield 1;
  }
  const { state, step } = probe([]);
  const run = AsyncResult.traverseAll(stalling(), step, {
    concurrency: 2,
    signal: controller.signal,
  });
  await vi.advanceTimersByTimeAsync(1);
  controller.abort("bored");
  const { error } = await run;
  expect([error.constructor, error.cause]).toEqual([CancelledError, "bored"]);
  await vi.runAllTimersAsync();
  expect(state.signals.map((signal) => signal.reason)).toEqual(["bored"]);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

test("a signal that is already aborted starts nothing", async () => {
  const { state, source, step } = probe([1]);
  expect(
    (await AsyncResult.traverse(source, step, { signal: AbortSignal.abort() })).error.code,
  ).toBe("Cancelled");
  expect(state.taken).toBe(0);
});

test("a throw in a step or in the source rejects, and aborts what runs", async () => {
  const { state, step } = probe([]);
  function* broken() {
    yield 100;
    throw new Error("source");
  }
  await expect(AsyncResult.traverse(broken(), step, { concurrency: 2 })).rejects.toThrow("source");
  expect(state.signals[0].aborted).toBe(true);
  await expect(AsyncResult.traverse([1], () => Promise.reject(new Error("step")))).rejects.toThrow(
    "step",
  );
});

test("many steps can listen to their signal without a leak warning", async () => {
  const seen = await AsyncResult.traverse(
    Array(20).fill(0),
    async (_, { signal }) => {
      signal.addEventListener("abort", () => {});
      return ok(getEventListeners(signal, "abort").length);
    },
    { concurrency: 20 },
  );
  expect(new Set(seen.value)).toEqual(new Set([1]));
});

test.each([0, -1, 1.5, NaN])("concurrency %s is refused", async (concurrency) => {
  await expect(AsyncResult.traverse([], ok, { concurrency })).rejects.toThrow(
    "concurrency must be",
  );
});
