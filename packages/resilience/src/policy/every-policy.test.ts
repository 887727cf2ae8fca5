import { getEventListeners } from "node:events";
import { ok } from "@turnout/core";
import * as resilience from "@turnout/resilience";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fail, manual, pass, useFakeTimers, watch } from "../../test/operations.js";

useFakeTimers();
afterEach(() => void vi.unstubAllGlobals());

const POLICIES = {
  retry: (options) => resilience.retry({ onRetry: options?.onEvent, ...options }),
  circuitBreaker: (options) =>
    resilience.circuitBreaker({ failures: 1, onStateChange: options?.onEvent, ...options }),
  timeout: (options) => resilience.timeout(1_000, options),
  bulkhead: (options) => resilience.bulkhead({ maxConcurrent: 20, maxQueue: 5, ...options }),
  rateLimit: (options) => resilience.rateLimit({ limit: 20, windowMs: 1_000, ...options }),
  "rateLimit that waits": (options) =>
    resilience.rateLimit({ limit: 20, windowMs: 1_000, maxWaitMs: 5_000, maxQueue: 5, ...options }),
  hedge: (options) => resilience.hedge({ delayMs: 100, ...options }),
  standardPipeline: resilience.standardPipeline,
};

const bug = new Error("bug");
const throwBug = () => {
  throw bug;
};
const listenersOn = (signal) => getEventListeners(signal, "abort").length;

describe.each(Object.entries(POLICIES))("%s", (_, make) => {
  test("takes a result, a promise of one and an AsyncResult, and keeps it as it is", async () => {
    const result = ok(1).withNote("kept");
    for (const given of [result, Promise.resolve(result), result.toAsync()]) {
      expect(await make().run(() => given)).toBe(result);
    }
  });

  test("rejects when the operation throws", async () => {
    await expect(make().run(throwBug)).rejects.toBe(bug);
  });

  test.each([undefined, { ok: true }])(
    "names the mistake of giving %o for a result",
    async (value) => {
      for (const options of [{}, { idempotent: false }, { signal: new AbortController().signal }]) {
        await expect(make().run(async () => value, options)).rejects.toThrow(/must be a Result/);
      }
    },
  );

  test("calls nothing when the signal is already aborted", async () => {
    const operation = vi.fn();
    const { error } = await make().run(operation, { signal: AbortSignal.abort("gone") });
    expect([error.code, error.cause, operation.mock.calls]).toEqual(["Cancelled", "gone", []]);
  });

  test("an abort ends the run at once, reaches the operation, and discards its value", async () => {
    const { operation, calls } = manual();
    const controller = new AbortController();
    const onDiscard = vi.fn(throwBug);
    const run = make().run(operation, { signal: controller.signal, onDiscard });
    const { signal } = calls[0].context;
    controller.abort("gone");
    expect([(await run).error.code, signal.reason]).toEqual(["Cancelled", "gone"]);
    expect([vi.getTimerCount(), listenersOn(controller.signal)]).toEqual([0, 0]);
    calls[0].resolve(ok("body"));
    await pass();
    expect(onDiscard.mock.calls).toEqual([["body"]]);
  });

  test("a value is returned or discarded, never both or neither, whenever the abort comes", async () => {
    for (let ticks = 0; ticks < 10; ticks++) {
      const controller = new AbortController();
      const kept = [];
      const options = { signal: controller.signal, onDiscard: (value) => kept.push(value) };
      const run = make().run(() => ok("body"), options);
      for (let tick = 0; tick < ticks; tick++) await null;
      controller.abort();
      await run.tap((value) => kept.push(value));
      await pass();
      expect(kept).toEqual(["body"]);
    }
  });

  test("the operation may abort its own run", async () => {
    const controller = new AbortController();
    const operation = () => new Promise(() => controller.abort());
    const { error } = await make().run(operation, { signal: controller.signal });
    expect([error.code, vi.getTimerCount()]).toEqual(["Cancelled", 0]);
  });

  test("shares one listener between runs, and leaves no listener or timer", async () => {
    const { signal } = new AbortController();
    const policy = make();
    const listening = (context) => (context.signal.addEventListener("abort", throwBug), ok());
    const runs = Array.from({ length: 15 }, (_, index) =>
      policy.run(index % 2 ? listening : throwBug, { signal }),
    );
    expect(listenersOn(signal)).toBe(1);
    await Promise.allSettled(runs);
    expect([vi.getTimerCount(), listenersOn(signal)]).toEqual([0, 0]);
  });

  test("makes a signal only when it is read, and leaves a finished call's alone", async () => {
    const controller = new AbortController();
    const made = vi.fn();
    vi.stubGlobal(
      "AbortController",
      class extends AbortController {
        counted = made();
      },
    );
    await make().run(() => ok(), { signal: controller.signal });
    expect(made).toHaveBeenCalledTimes(0);
    const signals = await make()
      .run((context) => ok([context.signal, context.signal]))
      .unwrap();
    expect(made).toHaveBeenCalledTimes(1);
    expect(signals[0].aborted).toBe(false);
  });

  test("listeners that throw or reject change nothing", async () => {
    async function outcomes(onEvent) {
      const policy = make({ onEvent });
      const slowly = () => new Promise((resolve) => setTimeout(resolve, 2_000, fail()));
      const runs = Array.from({ length: 30 }, () => watch(policy.run(slowly)));
      await vi.runAllTimersAsync();
      return runs.map((seen) => seen.result.error.code);
    }
    vi.spyOn(Math, "random").mockReturnValue(0.5);
    const expected = await outcomes(undefined);
    for (const listener of [vi.fn(throwBug), vi.fn(async () => throwBug())]) {
      expect(await outcomes(listener)).toEqual(expected);
      expect(listener).toHaveBeenCalled();
    }
  });

  test("wraps a function for andThen", async () => {
    const double = make().wrap((n, { attempt }) => ok([n * 2, attempt]));
    expect(await ok(21).toAsync().andThen(double)).toEqual(ok([42, 1]));
  });
});

test("every listener of a list hears each event, whatever the others do", async () => {
  const heard = vi.fn();
  await resilience.retry({ attempts: 1, onEvent: [throwBug, heard] }).run(fail);
  expect(heard.mock.calls).toMatchObject([[{ type: "retry.exhausted" }]]);
});

test("a wrapped call's options take the place of the defaults, one by one", async () => {
  const policy = resilience.pipeline(
    resilience.rateLimit({ limit: 1, windowMs: 9 }),
    resilience.retry(),
  );
  const operation = vi.fn(fail);
  const wrapped = policy.wrap(operation, { key: "a", idempotent: false });
  const results = [await wrapped(1), await wrapped(2, { key: "b" }), await wrapped(3)];
  expect(results.map(({ error }) => error.code)).toEqual([
    "Unavailable",
    "Unavailable",
    "RateLimited",
  ]);
  expect(operation).toHaveBeenCalledTimes(2);
});
