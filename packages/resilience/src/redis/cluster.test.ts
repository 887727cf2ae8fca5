import { ok } from "@turnout/core";
import { redisPolicies } from "@turnout/resilience/redis";
import { Cluster } from "ioredis";
import { createCluster } from "redis";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { PATIENT } from "../../test/backends.js";
import { eventually, fail, recordEvents } from "../../test/operations.js";
import { describeWithRedis, HOST, inClusterMode, useRedis } from "../../test/redis-server.js";

const CLUSTERS = {
  async redis(port, options) {
    const cluster = createCluster({ rootNodes: [{ socket: { host: HOST, port } }], ...options });
    await cluster.on("error", () => {}).connect();
    onTestFinished(() => cluster.destroy());
    return cluster;
  },
  ioredis(port, options) {
    const cluster = new Cluster([{ host: HOST, port }], options).on("error", () => {});
    onTestFinished(() => cluster.disconnect());
    return cluster;
  },
};

// One node is enough: it refuses a script that crosses slots, just as a larger cluster does.
describeWithRedis("in cluster mode", () => {
  const redis = useRedis("redis", inClusterMode);
  beforeAll(async () => {
    await redis.admin.call("CLUSTER", "ADDSLOTSRANGE", 0, 16_383);
    await eventually(async () => expect(await redis.admin.cluster("INFO")).toContain("state:ok"));
  });

  test.each(Object.keys(CLUSTERS))(
    "every policy works on the cluster client of %s",
    async (name) => {
      const shared = redisPolicies(await CLUSTERS[name](redis.port), PATIENT);
      const limit = shared.rateLimit({ name, limit: 1, windowMs: 3_600_000 });
      const breaker = shared.circuitBreaker({ name, failures: 1, openMs: 3_600_000, perKey: true });
      const load = vi.fn(() => ok());
      const cached = shared.memoize(load, { name });

      for (const key of ["a", "{b}"]) {
        expect((await limit.run(() => ok(), { key })).ok).toBe(true);
        expect((await limit.run(() => ok(), { key })).error.code).toBe("RateLimited");
        await breaker.run(fail, { key });
        expect(await breaker.state(key)).toEqual(ok("open"));
        expect([await cached(key), await cached(key)]).toEqual([ok(), ok()]);
      }
      expect(load).toHaveBeenCalledTimes(2);
    },
  );
});

describeWithRedis("when one node of a cluster is down", () => {
  const HOUR = 3_600_000;
  const KEYS = [..."abcdefghijkl"];
  const nodes = [0, 1].map(() => useRedis("redis", inClusterMode));
  const [healthy, failing] = nodes;
  const untilWhole = () =>
    eventually(async () => {
      for (const { admin } of nodes) expect(await admin.cluster("INFO")).toContain("state:ok");
    });

  beforeAll(async () => {
    const [, busPort] = await failing.admin.config("GET", "cluster-port");
    await healthy.admin.call("CLUSTER", "ADDSLOTSRANGE", 0, 8_191);
    await failing.admin.call("CLUSTER", "ADDSLOTSRANGE", 8_192, 16_383);
    await healthy.admin.call("CONFIG", "SET", "cluster-require-full-coverage", "no");
    await healthy.admin.call("CLUSTER", "MEET", HOST, failing.port, busPort);
    await untilWhole();
  });

  test("keys on the other are still shared, and its own are once it is back", async () => {
    const processes = [];
    for (const [name, connect] of Object.entries(CLUSTERS)) {
      const { events, onEvent } = recordEvents();
      // The client's own prefix is part of what picks the node.
      const client = await connect(healthy.port, { keyPrefix: "app:" });
      const make = (options) =>
        redisPolicies(client, options).rateLimit({ name, limit: 1, windowMs: HOUR });
      const patient = make(PATIENT);
      for (const key of KEYS) await patient.run(() => ok(), { key });
      const stored = await healthy.admin.keys(`app:turnout:v1:rate:${name}:*`);
      const policy = make({ whenDown: "refuse", timeoutMs: 1_500, pauseMs: 3_000, onEvent });
      processes.push({ policy, events, onHealthy: stored.map((key) => key.at(-1)) });
    }
    await failing.stop();

    const codeOf = async (policy, key) => (await policy.run(() => ok(), { key })).error?.code;
    const node = `${HOST}:${failing.port}`;
    const outages = (events) => events.filter(({ type }) => type.startsWith("redis."));
    await Promise.all(
      processes.map(async ({ policy, events, onHealthy }) => {
        const onFailing = KEYS.filter((key) => !onHealthy.includes(key));
        expect(Math.min(onHealthy.length, onFailing.length)).toBeGreaterThan(0);
        for (const key of onFailing) expect(await codeOf(policy, key)).toBe("Unavailable");
        for (const key of onHealthy) expect(await codeOf(policy, key)).toBe("RateLimited");
        expect(outages(events)).toMatchObject([{ type: "redis.lost", fields: { node } }]);
      }),
    );

    await failing.start();
    await untilWhole();
    for (const { policy, events, onHealthy } of processes) {
      const key = KEYS.find((key) => !onHealthy.includes(key));
      await eventually(async () => expect(await codeOf(policy, key)).toBe("RateLimited"));
      expect(outages(events).at(-1)).toMatchObject({ type: "redis.restored", fields: { node } });
    }
  }, 60_000);
});
