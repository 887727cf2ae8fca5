import { getEventListeners } from "node:events";
import { AsyncResult, err, ok } from "@turnout/core";
import { bulkhead, circuitBreaker, hedge, pipeline, rateLimit } from "@turnout/resilience";
import { retry, standardPipeline, timeout } from "@turnout/resilience";
import { describe, expect, test, vi } from "vitest";
import {
  fail,
  manual,
  outage,
  pass,
  recordEvents,
  useFakeTimers,
  watch,
} from "../../test/operations.js";

useFakeTimers();

const backoff = { type: "constant", delayMs: 10 };

test("a timeout inside a retry is fresh for each attempt", async () => {
  const { operation, calls } = manual();
  const seen = watch(pipeline(retry({ backoff }), timeout(100)).run(operation));
  await pass(100 + 10 + 99);
  expect(calls.map(({ context }) => context.signal.aborted)).toEqual([true, false]);
  calls[1].resolve(ok("second"));
  await pass();
  expect(seen.result).toEqual(ok("second"));
});

test("a retry whose wait would outlast a timeout around it gives its last error at once", async () => {
  const operation = vi.fn(fail);
  const onEvent = vi.fn();
  const policy = pipeline(timeout(25), timeout(9_000), retry({ attempts: 99, backoff, onEvent }));
  const seen = watch(policy.run(operation));
  await pass(20);
  expect([seen.result.error.code, vi.getTimerCount()]).toEqual(["Unavailable", 0]);
  expect(operation).toHaveBeenCalledTimes(3);
  expect(onEvent.mock.lastCall[0].fields).toEqual({ attempt: 3, reason: "timeout" });
});

test("a breaker counts a timeout inside it, but not one outside", async () => {
  const [outer, inner] = [circuitBreaker({ failures: 1 }), circuitBreaker({ failures: 1 })];
  const { operation, calls } = manual();
  pipeline(outer, timeout(10)).run(operation);
  pipeline(timeout(10), inner).run(operation);
  await pass(10);
  calls[1].resolve(fail());
  await pass();
  expect([outer.state(), inner.state()]).toEqual(["open", "closed"]);
});

test("pipelines nest, and `attempt` counts every call of a run", async () => {
  const attempts = [];
  const policy = pipeline(pipeline(retry({ attempts: 2, backoff })), hedge({ delayMs: 5 }));
  policy.run(({ attempt }) => (attempts.push(attempt), fail()));
  await vi.runAllTimersAsync();
  expect(attempts).toEqual([1, 2, 3, 4]);
});

describe("with a policy of the user's own", () => {
  const passing = (seen = []) => ({
    run(operation, options) {
      seen.push(options);
      return AsyncResult.from(operation({ signal: options.signal, attempt: 1 }));
    },
  });
  const impatient = {
    run(operation) {
      const controller = new AbortController();
      operation({ signal: controller.signal, attempt: 1 });
      controller.abort("bored");
      return err("gave up").toAsync();
    },
  };

  test("the run's options reach it, and the policies inside it", async () => {
    const seen = [];
    const policy = pipeline(passing(seen), rateLimit({ limit: 1, windowMs: 99 }), retry());
    const operation = vi.fn(fail);
    const options = { idempotent: false, onDiscard: vi.fn() };
    for (const key of "aba") await policy.run(operation, { ...options, key });
    expect(seen[1]).toMatchObject({ ...options, key: "b" });
    expect(operation).toHaveBeenCalledTimes(2);
    expect(getEventListeners(seen[0].signal, "abort")).toEqual([]);
  });

  test("attempts go on counting through it", async () => {
    const policy = pipeline(retry({ backoff }), passing());
    const seen = watch(policy.run(({ attempt }) => (attempt < 3 ? fail() : ok(attempt))));
    await pass(20);
    expect(seen.result).toEqual(ok(3));
  });

  test("an abort passes through it, and a late value is discarded once", async () => {
    const seen = [];
    const { operation, calls } = manual();
    const onDiscard = vi.fn();
    pipeline(timeout(10), passing(seen), timeout(99)).run(operation, { onDiscard });
    await pass(10);
    expect([seen[0].signal.aborted, calls[0].context.signal.aborted]).toEqual([true, true]);
    calls[0].resolve(ok("body"));
    await pass();
    expect([onDiscard.mock.calls, vi.getTimerCount()]).toEqual([[["body"]], 0]);
  });

  test("its own abort reaches the operation, whose slot stays held", async () => {
    const { operation, calls } = manual();
    const slots = bulkhead({ maxConcurrent: 1 });
    const onDiscard = vi.fn();
    expect(await pipeline(slots, impatient).run(operation, { onDiscard })).toEqual(err("gave up"));
    expect([calls[0].context.signal.reason, slots.running]).toEqual(["bored", 1]);
    calls[0].resolve(ok("body"));
    await pass();
    expect([onDiscard.mock.calls, slots.running]).toEqual([[["body"]], 0]);
  });

  test("a copy of a built-in policy with another `run` is not taken for the original", async () => {
    const once = retry({ backoff });
    const cautious = {
      ...once,
      run: (operation, options) => once.run(operation, { ...options, idempotent: false }),
    };
    const operation = vi.fn(fail);
    await pipeline(cautious).run(operation);
    expect(operation).toHaveBeenCalledTimes(1);
  });
});

describe("standardPipeline", () => {
  test("gives each attempt 10 s, and the run 30 s", async () => {
    const { operation, calls } = manual();
    const { events, onEvent } = recordEvents();
    const seen = watch(standardPipeline({ name: "stock", onEvent }).run(operation));
    await pass(29_999);
    expect([calls.length, seen.result]).toEqual([3, undefined]);
    await pass(1);
    expect([seen.result.error.code, vi.getTimerCount()]).toEqual(["Timeout", 0]);
    expect(events.map(({ name, type, fields }) => [name, fields.timeoutMs ?? type])).toEqual(
      [10_000, "retry.scheduled", 10_000, "retry.scheduled", 30_000].map((what) => ["stock", what]),
    );
  });

  test("fails fast once its breaker has opened, and recovers", async () => {
    const policy = standardPipeline({
      retry: { attempts: 9, backoff },
      circuitBreaker: { failures: 2, openMs: 500 },
    });
    const operation = vi.fn(fail);
    const seen = watch(policy.run(operation));
    await pass(20);
    expect([seen.result.error.code, seen.result.error.cause]).toEqual(["Circuit.Open", outage]);
    expect(operation).toHaveBeenCalledTimes(2);
    await pass(500);
    expect(await policy.run(() => ok())).toEqual(ok());
  });

  test("takes a breaker that the caller keeps", async () => {
    const breaker = circuitBreaker();
    breaker.isolate();
    const { error } = await standardPipeline({ circuitBreaker: breaker }).run(() => ok());
    expect(error.data.state).toBe("isolated");
  });
});
