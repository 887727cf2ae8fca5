import { ok } from "@turnout/core";
import { redisPolicies } from "@turnout/resilience/redis";
import { Cluster } from "ioredis";
import { createCluster } from "redis";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { PATIENT } from "../../test/backends.js";
import { eventually, fail } from "../../test/operations.js";
import { describeWithRedis, freePort, HOST, useRedis } from "../../test/redis-server.js";

const CLUSTERS = {
  async redis(port) {
    const cluster = createCluster({ rootNodes: [{ socket: { host: HOST, port } }] });
    await cluster.connect();
    onTestFinished(() => cluster.destroy());
    return cluster;
  },
  ioredis(port) {
    const cluster = new Cluster([{ host: HOST, port }]);
    onTestFinished(() => cluster.disconnect());
    return cluster;
  },
};

// One node is enough: it refuses a script that crosses slots, just as a larger cluster does.
describeWithRedis("in cluster mode", () => {
  const redis = useRedis("redis", async () => [
    ...["--cluster-enabled", "yes", "--cluster-announce-ip", HOST],
    ...["--cluster-port", String(await freePort())],
  ]);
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
