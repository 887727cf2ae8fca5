import { ok, RateLimitedError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { rateLimit } from "@turnout/resilience";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { onEveryBackend } from "../../test/backends.js";
import { fail, recordEvents } from "../../test/operations.js";

const MINUTE = 60_000;

async function admitted(policy, keys) {
  const outcomes = [];
  for (const key of keys) outcomes.push((await policy.run(() => ok(), { key })).ok);
  return outcomes;
}

onEveryBackend("rateLimit", ({ rateLimit, advance }) => {
  test("admits exactly `limit` of many at once", async () => {
    const policy = rateLimit({ limit: 7, windowMs: MINUTE });
    const operation = vi.fn(() => ok());
    const results = await Promise.all(Array.from({ length: 50 }, () => policy.run(operation)));
    expect(operation).toHaveBeenCalledTimes(7);
    expect(results.filter((result) => RateLimitedError.is(result.error))).toHaveLength(43);
  });

  test("says exactly when to come back, and counts failed runs but not refused ones", async () => {
    const policy = rateLimit({ limit: 1, windowMs: MINUTE });
    await policy.run(fail);
    advance(MINUTE - 1);
    expect((await policy.run(() => ok())).error.retryAfterMs).toBe(1);
    advance(1);
    expect(await admitted(policy, ["a"])).toEqual([true]);
    expect(await policy.run(() => ok())).toEqual(ok());
  });

  test("keeps keys apart, unless perKey is false", async () => {
    const keys = ["a", "b", "", undefined, "a", "", undefined];
    const options = { limit: 1, windowMs: MINUTE };
    expect(await admitted(rateLimit(options), keys)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(await admitted(rateLimit({ ...options, perKey: false }), ["a", "b"])).toEqual([
      true,
      false,
    ]);
  });

  test("tells the listener the key, and the HTTP caller nothing of it", async () => {
    const { events, onEvent } = recordEvents();
    const policy = rateLimit({ name: "inner-name", limit: 1, windowMs: MINUTE, onEvent });
    await admitted(policy, ["secret", "secret"]);
    const fields = { key: "secret", limit: 1, windowMs: MINUTE, retryAfterMs: MINUTE };
    expect(events).toMatchObject([{ type: "rate-limit.rejected", name: "inner-name", fields }]);
    const problem = toProblem(events[0].error);
    expect(problem.status).toBe(429);
    expect(JSON.stringify(problem)).not.toMatch(/secret|inner-name/);
  });

  test("agrees with a model that remembers every call", async () => {
    const gap = fc.constantFrom(0, 0, 0, 1, 15_000, 30_000, MINUTE - 1, MINUTE);
    const calls = fc.array(fc.tuple(gap, fc.constantFrom("a", "b")), {
      maxLength: 40,
      size: "max",
    });
    const property = fc.asyncProperty(
      fc.integer({ min: 1, max: 5 }),
      calls,
      async (limit, steps) => {
        const policy = rateLimit({ limit, windowMs: MINUTE });
        const history = { a: [], b: [] };
        for (const [gapMs, key] of steps) {
          advance(gapMs);
          const now = performance.now();
          const recent = history[key].filter((time) => now - time < MINUTE);
          const result = await policy.run(() => ok("admitted"), { key });
          if (recent.length < limit) history[key].push(now);
          expect(result.value ?? result.error.retryAfterMs).toBe(
            recent.length < limit ? "admitted" : recent[0] + MINUTE - now,
          );
        }
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 30 });
  });
});

test("past maxKeys, the key that has been quiet longest starts afresh", async () => {
  const policy = rateLimit({ limit: 1, windowMs: 60 * MINUTE, maxKeys: 2 });
  expect(await admitted(policy, [..."abacab"])).toEqual([true, true, false, true, false, true]);
});
