import { err, ok, RateLimitedError } from "@turnout/core";
import { expect, test } from "vitest";
import { onEveryBackend } from "../../test/backends.js";

const MINUTE = 60_000;

onEveryBackend("a breaker and Retry-After", ({ circuitBreaker, advance }) => {
  test.each([
    ["what the failure asks", 5 * MINUTE, 10 * MINUTE, 5 * MINUTE],
    ["the cap", 99 * MINUTE, 10 * MINUTE, 10 * MINUTE],
    ["the cap, when asked for ever", Infinity, 10 * MINUTE, 10 * MINUTE],
    ["openMs, when asked for less", 1, 10 * MINUTE, MINUTE],
    ["openMs, when not asked", undefined, 10 * MINUTE, MINUTE],
    ["openMs, without a cap", 5 * MINUTE, undefined, MINUTE],
  ])("stays open for %s", async (_, retryAfterMs, maxRetryAfterMs, openForMs) => {
    const breaker = circuitBreaker({ failures: 1, openMs: MINUTE, maxRetryAfterMs });
    // The second round is opened by a probe.
    for (let round = 0; round < 2; round++) {
      await breaker.run(() => err(new RateLimitedError(undefined, { retryAfterMs })));
      advance(openForMs - 1);
      expect((await breaker.run(() => ok())).error.retryAfterMs).toBe(1);
      advance(1);
    }
    expect(await breaker.run(() => ok())).toEqual(ok());
  });
});
