import { DependencyError, err, ok, RateLimitedError, type Policy } from "@turnout/core";
import { HttpStatusError } from "@turnout/core/http";
import { circuitBreaker, hedge, memoize, pipeline, retry } from "@turnout/resilience";
import { describe, expect, test, vi } from "vitest";
import { begin, onEveryBackend, stateOf } from "../../test/backends.js";
import { fail, manual, pass, useFakeTimers, watch } from "../../test/operations.js";

const HOUR = 3_600_000;
const bug = new Error("bug");
const later = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const status = (status) =>
  err(new HttpStatusError({ status, problem: { title: "", status }, issues: [] }));

async function callsMade(policy, result, options) {
  const operation = vi.fn(() => result);
  const run = policy.run(operation, options);
  await vi.runAllTimersAsync();
  await run;
  return operation.mock.calls.length;
}

describe("in this process", () => {
  useFakeTimers();

  describe.each([
    ["retry", (options) => retry({ attempts: 2, ...options })],
    ["hedge", (options) => hedge({ delayMs: 100, ...options })],
  ])("%s", (_, make) => {
    test("awaits an async `when`", async () => {
      expect(await callsMade(make({ when: async () => false }), fail())).toBe(1);
      expect(await callsMade(make({ when: async () => true }), err("odd"))).toBe(2);
      await expect(make({ when: () => Promise.reject(bug) }).run(fail)).rejects.toBe(bug);
    });

    test("makes no call after an abort that came while `when` was thinking", async () => {
      const controller = new AbortController();
      const when = async () => (controller.abort(), true);
      expect(await callsMade(make({ when }), fail(), { signal: controller.signal })).toBe(1);
    });

    test("calls again after a 500, a 502 or a CDN's 52x, and after no other lasting failure", async () => {
      const repeated = [];
      for (const code of [304, 404, 500, 501, 502, 505, 519, 520, 530, 531]) {
        if ((await callsMade(make(), status(code))) === 2) repeated.push(code);
      }
      expect(repeated).toEqual([500, 502, 520, 530]);
      expect(await callsMade(make(), err(new DependencyError()))).toBe(1);
      expect(await callsMade(make(), status(502), { idempotent: false })).toBe(1);
    });
  });

  test("a hedge waits for every verdict, and a success need not wait for any", async () => {
    const { operation, calls } = manual();
    const when = (error) => later(error === "slow" ? 500 : 0, error !== "slow");
    const seen = watch(hedge({ delayMs: 10, when }).run(operation));
    await pass(10);
    calls[0].resolve(err("slow"));
    calls[1].resolve(err("quick"));
    await pass(500);
    expect(seen.result).toEqual(err("slow"));

    const won = watch(
      hedge({ delayMs: 10, when }).run(({ attempt }) => (attempt > 1 ? ok() : err("slow"))),
    );
    await pass(10);
    expect(won.result).toEqual(ok());
  });

  test.each([
    [30, 100],
    [250, 250],
  ])("after an onRetry of %i ms and a backoff of 100, the call is at %i", async (ms, at) => {
    const policy = retry({ backoff: () => 100, onRetry: () => later(ms) });
    const seen = watch(policy.run(({ attempt }) => (attempt > 1 ? ok() : fail())));
    await pass(at - 1);
    expect(seen.result).toBeUndefined();
    await pass(1);
    expect(seen.result).toEqual(ok());
  });

  test("an async backoff or key is refused by name", async () => {
    await expect(retry({ backoff: async () => 1 }).run(fail)).rejects.toThrow("returned a promise");
    expect(() => memoize(fail, { key: async () => "a" })()).toThrow("a promise as a key");
  });

  test("repeatWhen lets a retry repeat a run that is not idempotent, through any policy", async () => {
    const foreign: Policy = { run: (operation, options) => retry().run(operation, options) };
    const options = { idempotent: false, repeatWhen: RateLimitedError.is };
    const tooFast = err(new RateLimitedError());
    for (const policy of [retry(), pipeline(foreign)]) {
      expect(await callsMade(policy, tooFast, options)).toBe(3);
      expect(await callsMade(policy, fail(), options)).toBe(1);
    }
    const wrapped = { run: (operation) => retry().wrap(operation, options)() };
    expect(await callsMade(wrapped, tooFast)).toBe(3);
    expect(await callsMade(retry({ when: () => false }), tooFast, options)).toBe(1);
    expect(await callsMade(hedge({ delayMs: 1 }), tooFast, options)).toBe(1);
  });

  test("healthyWhen reaches a breaker through wrap and through any policy", async () => {
    const breaker = circuitBreaker({ failures: 1 });
    const foreign: Policy = { run: (operation, options) => breaker.run(operation, options) };
    await pipeline(foreign).wrap(fail, { healthyWhen: () => true })();
    expect(breaker.state()).toBe("closed");
  });
});

onEveryBackend("predicates", ({ circuitBreaker, memoize, advance }) => {
  test("a breaker awaits an async `when`, whose rejection frees a probe", async () => {
    const when = async (error) => (error === "bug" ? Promise.reject(bug) : error === "counts");
    const breaker = circuitBreaker({ failures: 1, openMs: HOUR, when });
    await breaker.run(fail);
    expect(await stateOf(breaker)).toBe("closed");
    await breaker.run(() => err("counts"));
    expect(await stateOf(breaker)).toBe("open");
    advance(HOUR);
    await expect(breaker.run(() => err("bug"))).rejects.toBe(bug);
    expect((await begin(breaker)).call).toBeDefined();
  });

  test("what healthyWhen picks is a success, unless the breaker has its own `when`", async () => {
    const healthyWhen = (error) => error.data?.status === 304;
    const breaker = circuitBreaker({ failures: 2, openMs: HOUR });
    for (const code of [500, 304, 304, 500]) await breaker.run(() => status(code), { healthyWhen });
    expect(await stateOf(breaker)).toBe("closed");
    await breaker.run(() => status(500), { healthyWhen: async () => false });
    expect(await stateOf(breaker)).toBe("open");

    const strict = circuitBreaker({ failures: 1, openMs: HOUR, when: () => true });
    await strict.run(() => status(304), { healthyWhen });
    expect(await stateOf(strict)).toBe("open");
  });

  test("a cache awaits an async `when`, and by default rides out a 502", async () => {
    for (const [when, isStale] of [
      [async () => false, false],
      [async () => true, true],
      [undefined, true],
    ]) {
      const load = vi.fn(() => status(502)).mockReturnValueOnce(ok("old"));
      const cached = memoize(load, { ttlMs: HOUR, staleMs: HOUR, when });
      await cached();
      advance(HOUR);
      expect((await cached()).ok).toBe(isStale);
    }
  });
});
