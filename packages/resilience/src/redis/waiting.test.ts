import { readFileSync } from "node:fs";
import { err, ok, RateLimitedError } from "@turnout/core";
import { pipeline } from "@turnout/resilience";
import { redisPolicies } from "@turnout/resilience/redis";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { begin, onFakeClock, PATIENT } from "../../test/backends.js";
import { eventually, recordEvents, watch } from "../../test/operations.js";
import { CLIENTS, describeWithRedis, useRedis } from "../../test/redis-server.js";

const HOUR = 3_600_000;
const KEY = "turnout:v1:rate:api";
const RELEASED = readFileSync(new URL("../../test/rate-limit-0.1.0.lua", import.meta.url), "utf8");

describeWithRedis("a shared rate limit that waits", () => {
  describe.each(Object.keys(CLIENTS))("on %s", (library) => {
    const redis = useRedis(library);
    afterEach(() => redis.admin.flushall());

    /** Each has a line of its own, as a process has. */
    const limiter = (options, shared = PATIENT, client = redis.client) =>
      redisPolicies(client, shared).rateLimit({
        name: "api",
        limit: 1,
        windowMs: HOUR,
        maxWaitMs: 9 * HOUR,
        ...options,
      });
    const stored = async () => (await redis.admin.lrange(KEY, 0, -1)).map(Number);
    const hoursBooked = async () =>
      (await stored()).map((time, _, [first]) => (time - first) / HOUR);
    const expectBooked = (hours) =>
      eventually(async () => expect(await hoursBooked()).toEqual(hours));

    function start(policy) {
      const controller = new AbortController();
      onTestFinished(() => controller.abort());
      const seen = watch(policy.run(() => ok(), { signal: controller.signal }));
      return { seen, abort: () => controller.abort() };
    }

    test("makes all of 30 calls, in order, and none before its turn", async () => {
      const policy = limiter({ limit: 5, windowMs: 30 });
      const calls = [];
      const call = (n) => policy.run(() => ok(calls.push({ n, at: Date.now() })));
      const before = Date.now();
      await Promise.all(Array.from({ length: 30 }, (_, n) => call(n)));
      expect(calls.map(({ n }) => n)).toEqual(Array.from({ length: 30 }, (_, n) => n));
      // Clocks and timers are each rounded to the millisecond.
      for (const { n, at } of calls)
        expect(at - before).toBeGreaterThan(Math.floor(n / 5) * 30 - 3);
    });

    test("a run does not overtake one that was told to wait a moment before", async () => {
      const policy = limiter();
      await policy.run(() => ok());
      start(policy);
      // On the same connection, so the window empties between the two.
      void redis.client.del(KEY);
      const behind = start(policy);
      await expectBooked([0, 1]);
      await redis.client.ping();
      expect(behind.seen.result).toBeUndefined();
    });

    test("runs that need not wait take no room in the queue", async () => {
      const { types, onEvent } = recordEvents();
      const policy = limiter({ limit: 5, maxQueue: 2, onEvent });
      const runs = Array.from({ length: 8 }, () => start(policy).seen);
      await eventually(() => expect(runs[7].result?.error.code).toBe("RateLimited"));
      const started = [true, true, true, true, true, undefined, undefined, false];
      expect(runs.map(({ result }) => result?.ok)).toEqual(started);
      expect(types().filter((type) => type === "rate-limit.queued")).toHaveLength(2);
    });

    test("processes take turns: a long line in one does not starve another", async () => {
      const [busy, quiet] = [limiter(), limiter()];
      for (let n = 0; n < 5; n++) start(busy);
      await expectBooked([0, 1]);
      start(quiet);
      await expectBooked([0, 1, 2]);
      expect(await redis.admin.pttl(KEY)).toBeGreaterThan(2.9 * HOUR);

      const { error } = await limiter({ maxWaitMs: 2.5 * HOUR }).run(() => ok());
      expect(error.retryAfterMs).toBeGreaterThan(2.9 * HOUR);
      expect(await hoursBooked()).toEqual([0, 1, 2]);
    });

    test("an abort gives the turn back, unless a later one was counted from it", async () => {
      await limiter().run(() => ok());
      const first = start(limiter());
      await expectBooked([0, 1]);
      const second = start(limiter());
      await expectBooked([0, 1, 2]);
      first.abort();
      await eventually(() => expect(first.seen.result.error.code).toBe("Cancelled"));
      await redis.client.ping();
      second.abort();
      await expectBooked([0, 1]);
    });

    test("a run that was aborted on its way to the limit takes no turn", async () => {
      const breaker = redisPolicies(redis.client, PATIENT).circuitBreaker({ name: "api" });
      const policy = pipeline(breaker, limiter({ maxWaitMs: 1 }));
      start(policy).abort();
      expect(await policy.run(() => ok())).toEqual(ok());
    });

    test("shares a limit with release 0.1.0, which respects its bookings", async () => {
      const askReleased = async () => Number(await redis.admin.eval(RELEASED, 1, KEY, 2, HOUR));
      expect(await askReleased()).toBe(0);
      const policy = limiter({ limit: 2 });
      expect(await policy.run(() => ok())).toEqual(ok());
      start(policy);
      start(limiter({ limit: 2 }));
      await eventually(async () => expect(await stored()).toHaveLength(4));
      const [a, b, ...booked] = await stored();
      expect(booked).toEqual([a + HOUR, b + HOUR]);
      expect(await askReleased()).toBeGreaterThan(1.9 * HOUR);
      expect(await redis.admin.pttl(KEY)).toBeGreaterThan(1.9 * HOUR);
    });

    const askToWait = (retryAfterMs) => err(new RateLimitedError(undefined, { retryAfterMs }));

    test("a pause holds back another process, even a run that has booked its turn", async () => {
      vi.useFakeTimers({ toFake: ["performance", "setTimeout", "clearTimeout"] });
      onTestFinished(() => void vi.useRealTimers());
      const [one, other] = [1, 2].map(() => limiter({}, PATIENT, onFakeClock(redis.client)));
      const { end } = await begin(one);
      const booked = watch(other.run(() => ok(performance.now())));
      await expectBooked([0, 1]);
      const pauseEndsAt = performance.now() + HOUR + 200;
      await end(askToWait(HOUR + 200));
      vi.advanceTimersByTime(HOUR);
      // Each look moves the fake clock on a little.
      await eventually(() => expect(booked.result?.value).toBeGreaterThanOrEqual(pauseEndsAt));
    });

    test("a pause is only ever lengthened, outlasts the window, and leaves 0.1.0 working", async () => {
      const policy = limiter({ limit: 5 });
      const runs = [await begin(policy), await begin(policy), await begin(policy)];
      for (const [index, hours] of [2, 3, 1].entries())
        await runs[index].end(askToWait(hours * HOUR));
      const { error } = await limiter({ limit: 5, maxWaitMs: 0 }).run(() => ok());
      expect(error.retryAfterMs).toBeGreaterThan(2.9 * HOUR);
      expect(await redis.admin.pttl(KEY)).toBeGreaterThan(2.9 * HOUR);
      expect(await stored()).toHaveLength(4);
      expect(Number(await redis.admin.eval(RELEASED, 1, KEY, 5, HOUR))).toBe(0);
    });

    test("while Redis fails, runs wait for this process's own limit, or are refused", async () => {
      await redis.admin.set(KEY, "not a list");
      const local = limiter({ windowMs: 5 }, { ...PATIENT, whenDown: "local" });
      const starts = await Promise.all([1, 2].map(() => local.run(() => ok(performance.now()))));
      expect(starts.map((result) => result.ok)).toEqual([true, true]);

      const operation = vi.fn();
      expect((await limiter().run(operation)).error.code).toBe("Unavailable");
      expect(operation).not.toHaveBeenCalled();
    });

    test("a waiting run is refused if Redis has failed by the time it reaches the front", async () => {
      const policy = limiter();
      const [, front, behind] = [start(policy), start(policy), start(policy)];
      await expectBooked([0, 1]);
      await redis.admin.set(KEY, "not a list");
      front.abort();
      await eventually(() => expect(behind.seen.result.error.code).toBe("Unavailable"));
    });
  });
});
