import { CancelledError, DependencyError, err, NotFoundError, ok } from "@turnout/core";
import { RateLimitedError, TimeoutError } from "@turnout/core";
import { CircuitOpenError, retry } from "@turnout/resilience";
import { describe, expect, test, vi } from "vitest";
import { fail, outage, pass, recordEvents, useFakeTimers, watch } from "../../test/operations.js";

useFakeTimers();

async function finish(run) {
  const seen = watch(run);
  await vi.runAllTimersAsync();
  return seen;
}

async function callsMade(policy, error, options) {
  const operation = vi.fn(() => err(error));
  await finish(policy.run(operation, options));
  return operation.mock.calls.length;
}

test("tries again until a call succeeds", async () => {
  const run = retry().run(({ attempt }) => (attempt < 3 ? fail() : ok(attempt)));
  expect((await finish(run)).result).toEqual(ok(3));
});

test("makes three calls in all, and returns the very error of the last", async () => {
  const errors = [];
  const run = retry().run(({ attempt }) => err((errors[attempt] = new TimeoutError())));
  const { result } = await finish(run);
  expect(errors).toHaveLength(4);
  expect(result.error).toBe(errors[3]);
});

test.each([
  [outage, 3],
  [new RateLimitedError(), 3],
  [new NotFoundError(), 1],
  [new DependencyError(), 1],
  [new CancelledError(), 1],
  [new CircuitOpenError({ name: "stock", state: "open" }, { retryAfterMs: 10 }), 1],
  ["not a domain error", 1],
])("by default, %s leads to %i calls", async (error, calls) => {
  expect(await callsMade(retry(), error)).toBe(calls);
});

test("`when` replaces the default", async () => {
  const policy = retry({ attempts: 5, when: (error) => error === "again" });
  expect([await callsMade(policy, "again"), await callsMade(policy, outage)]).toEqual([5, 1]);
});

test("calls once what is not idempotent", async () => {
  expect(await callsMade(retry(), outage, { idempotent: false })).toBe(1);
});

test("does not retry a throw", async () => {
  const bug = new TimeoutError();
  const operation = vi.fn().mockReturnValueOnce(fail()).mockRejectedValue(bug);
  expect((await finish(retry().run(operation))).thrown).toBe(bug);
  expect(operation).toHaveBeenCalledTimes(2);
});

describe("retryAfterMs", () => {
  const busy = (retryAfterMs) => new RateLimitedError(undefined, { retryAfterMs });

  test("is waited for, even past maxDelayMs", async () => {
    const operation = vi
      .fn()
      .mockReturnValueOnce(err(busy(5_000)))
      .mockReturnValue(ok());
    retry({ maxDelayMs: 100 }).run(operation);
    await pass(4_999);
    expect(operation).toHaveBeenCalledTimes(1);
    await pass(1);
    expect(operation).toHaveBeenCalledTimes(2);
  });

  test("ends the run at once when it is past the cap", async () => {
    const { events, onEvent } = recordEvents();
    const policy = retry({ maxRetryAfterMs: 1_000, onEvent });
    expect(await callsMade(policy, busy(1_001))).toBe(1);
    expect(events[0].fields.reason).toBe("retry-after");
    expect(await callsMade(policy, busy(Infinity))).toBe(1);
    expect(await callsMade(policy, busy(1_000))).toBe(3);
  });

  test.each([NaN, -5, 0])("of %d leaves the backoff's delay", async (retryAfterMs) => {
    const onRetry = vi.fn();
    await callsMade(retry({ backoff: () => 70, onRetry }), busy(retryAfterMs));
    expect(onRetry.mock.calls[0][0].delayMs).toBe(70);
  });
});

test("an abort ends the wait at once, and no call follows", async () => {
  const controller = new AbortController();
  const operation = vi.fn(fail);
  const seen = watch(retry().run(operation, { signal: controller.signal }));
  await pass();
  expect(vi.getTimerCount()).toBe(1);
  controller.abort();
  await pass();
  expect(seen.result.error.code).toBe("Cancelled");
  expect(vi.getTimerCount()).toBe(0);
  expect(operation).toHaveBeenCalledTimes(1);
});

test("an abort from onRetry starts no wait", async () => {
  const controller = new AbortController();
  const policy = retry({ onRetry: () => controller.abort() });
  const result = await policy.run(fail, { signal: controller.signal });
  await pass();
  expect([result.error.code, vi.getTimerCount()]).toEqual(["Cancelled", 0]);
});

test("a budget holds an outage's retries to its ratio, and is earned back", async () => {
  const { events, onEvent } = recordEvents();
  const policy = retry({ budget: { ratio: 0.1, maxBurst: 4 }, onEvent });
  let calls = 0;
  for (let run = 0; run < 101; run++) calls += await callsMade(policy, outage);
  expect(calls - 101).toBe(4 + 10);
  expect(events.at(-1).fields.reason).toBe("budget");

  for (let run = 0; run < 1_000; run++) await policy.run(() => ok());
  const later = [];
  for (let run = 0; run < 3; run++) later.push(await callsMade(policy, outage));
  expect(later).toEqual([3, 3, 1]);
});

test("reports each retry, and giving up", async () => {
  const { events, onEvent } = recordEvents();
  const onRetry = vi.fn();
  await callsMade(
    retry({ name: "stock", attempts: 2, backoff: () => 5, onEvent, onRetry }),
    outage,
  );
  expect(onRetry.mock.calls).toEqual([[{ attempt: 1, error: outage, delayMs: 5 }]]);
  const common = { name: "stock", error: outage };
  expect(events).toEqual([
    { ...common, type: "retry.scheduled", level: "info", fields: { attempt: 1, delayMs: 5 } },
    {
      ...common,
      type: "retry.exhausted",
      level: "warn",
      fields: { attempt: 2, reason: "attempts" },
    },
  ]);
});
