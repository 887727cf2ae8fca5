import { setTimeout } from "node:timers/promises";
import { ok } from "@turnout/core";
import { redisPolicies } from "@turnout/resilience/redis";
import { afterEach, describe, expect, test, vi } from "vitest";
import { begin, PATIENT } from "../../test/backends.js";
import { eventually, fail, recordEvents } from "../../test/operations.js";
import { CLIENTS, describeWithRedis, useRedis } from "../../test/redis-server.js";

const HOUR = 3_600_000;
const codeOf = async (run) => (await run).error?.code ?? "ok";
const succeed = () => ok();

describeWithRedis("when Redis fails", () => {
  describe.each(Object.keys(CLIENTS))("on %s", (library) => {
    const redis = useRedis(library);
    afterEach(() => redis.admin.flushall());

    function policies(options) {
      const shared = redisPolicies(redis.client, options);
      const load = vi.fn(() => ok("value"));
      return {
        limit: shared.rateLimit({ name: "limit", limit: 1, windowMs: HOUR }),
        breaker: shared.circuitBreaker({ name: "breaker", failures: 1, openMs: HOUR }),
        cached: shared.memoize(load, { name: "cache" }),
        load,
      };
    }

    test("a stop is ridden out locally or refused, and sharing resumes on its return", async () => {
      const { types, onEvent } = recordEvents();
      const local = policies({ timeoutMs: 100, pauseMs: 10, onEvent });
      const strict = policies({ timeoutMs: 100, pauseMs: 10, whenDown: "refuse" });
      await redis.stop();

      expect(await codeOf(local.limit.run(succeed))).toBe("ok");
      expect(await codeOf(local.limit.run(succeed))).toBe("RateLimited");
      await local.breaker.run(fail);
      expect(await codeOf(local.breaker.run(succeed))).toBe("Circuit.Open");
      expect([await local.cached(), await local.cached()]).toEqual([ok("value"), ok("value")]);
      expect(local.load).toHaveBeenCalledTimes(2);
      expect(types().filter((type) => type.startsWith("redis."))).toEqual(["redis.lost"]);

      const { state, isolate, reset } = local.breaker;
      const orders = [state(), isolate(), reset(), local.cached.invalidate()];
      const runs = [
        strict.limit.run(strict.load),
        strict.breaker.run(strict.load),
        strict.cached(),
      ];
      for (const refused of [...orders, ...runs]) expect(await codeOf(refused)).toBe("Unavailable");
      expect(strict.load).not.toHaveBeenCalled();

      await redis.start();
      await eventually(async () => expect(await local.breaker.state()).toEqual(ok("closed")));
      expect(types()).toContain("redis.restored");
      // Nothing that was refused or decided locally is replayed on the new server.
      expect(await redis.admin.keys("*")).toEqual([]);
      await policies(PATIENT).breaker.isolate();
      for (const { breaker } of [local, strict]) {
        await eventually(async () =>
          expect((await breaker.run(succeed)).error?.data?.state).toBe("isolated"),
        );
      }
    });

    test("a server that does not answer meets the deadline, and is then left alone", async () => {
      const { limit } = policies({ timeoutMs: 20, pauseMs: HOUR, whenDown: "refuse" });
      const { signal } = new AbortController();
      await redis.admin.client("PAUSE", HOUR, "WRITE");
      const { error } = await limit.run(succeed, { signal });
      await redis.admin.client("UNPAUSE");
      expect(error.cause.message).toBe("Redis did not answer within 20 ms");
      expect((await limit.run(succeed)).error).toBe(error);
    });

    test("commands that were given up on do nothing when Redis gets to them", async () => {
      const patient = policies(PATIENT);
      await Promise.all([patient.limit.run(succeed, { key: "warm" }), patient.cached()]);
      const { limit, cached } = policies({ timeoutMs: 20, whenDown: "refuse" });
      await redis.admin.client("PAUSE", HOUR, "WRITE");
      const codes = await Promise.all([limit.run(succeed), cached.invalidate()].map(codeOf));
      expect(codes).toEqual(["Unavailable", "Unavailable"]);
      await setTimeout(5);
      await redis.admin.client("UNPAUSE");

      expect(await codeOf(patient.limit.run(succeed))).toBe("ok");
      // An invalidation is the exception: it is better late than never.
      await patient.cached();
      expect(patient.load).toHaveBeenCalledTimes(2);
    });

    test("nor do those that the client kept while it was reconnecting", async () => {
      const { limit } = policies({ timeoutMs: 20, whenDown: "refuse" });
      await redis.stop();
      await Promise.all([1, 2, 3].map(() => limit.run(succeed)));
      await redis.start();
      await eventually(async () =>
        expect(await codeOf(policies(PATIENT).limit.run(succeed))).toBe("ok"),
      );
    });

    test("a process whose clock is far behind the server's is not taken for late", async () => {
      const clock = vi.spyOn(Date, "now").mockReturnValue(0);
      const { limit } = policies(PATIENT);
      const first = limit.run(succeed);
      clock.mockRestore();
      expect([await codeOf(first), await codeOf(limit.run(succeed))]).toEqual([
        "ok",
        "RateLimited",
      ]);
    });

    test("an abort does not wait for Redis, and gives back the probe that it was granted", async () => {
      const breaker = redisPolicies(redis.client, PATIENT).circuitBreaker({
        name: "b",
        failures: 1,
        openMs: 1,
        maxProbeMs: HOUR,
      });
      await breaker.run(fail);
      await eventually(async () => expect(await breaker.state()).toEqual(ok("half-open")));
      await redis.admin.client("PAUSE", HOUR, "WRITE");
      const [controller, operation] = [new AbortController(), vi.fn()];
      const run = breaker.run(operation, { signal: controller.signal });
      controller.abort();
      expect(await codeOf(run)).toBe("Cancelled");
      await redis.admin.client("UNPAUSE");
      await eventually(async () => expect(await codeOf(breaker.run(succeed))).toBe("ok"));
      expect(operation).not.toHaveBeenCalled();
    });

    test("an error reply counts as down, and costs no finished call its result", async () => {
      const { events, onEvent } = recordEvents();
      const { breaker } = policies({ ...PATIENT, onEvent });
      const call = await begin(breaker);
      await redis.admin.set("turnout:v1:circuit:breaker", "not a hash");
      expect(await call.end(ok("done"))).toEqual(ok("done"));
      expect(events[0].error.cause.message).toContain("WRONGTYPE");
    });

    test("a script flush loses nothing", async () => {
      const { limit } = policies(PATIENT);
      await limit.run(succeed);
      await redis.admin.script("FLUSH");
      expect(await codeOf(limit.run(succeed))).toBe("RateLimited");
    });

    test("an evicted key starts afresh, also in the middle of a call", async () => {
      const { limit, breaker, cached, load } = policies(PATIENT);
      await Promise.all([limit.run(succeed), breaker.reset(), cached()]);
      const call = await begin(breaker);
      await redis.admin.flushall();
      expect(await call.end(fail())).toEqual(fail());
      for (const run of [limit.run(succeed), breaker.run(succeed), cached()]) {
        expect(await codeOf(run)).toBe("ok");
      }
      expect(load).toHaveBeenCalledTimes(2);
    });
  });
});
