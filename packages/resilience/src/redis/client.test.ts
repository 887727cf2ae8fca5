import { ok } from "@turnout/core";
import { redisPolicies } from "@turnout/resilience/redis";
import { createClient as createClient4 } from "redis-4";
import { expect, onTestFinished, test } from "vitest";
import { PATIENT } from "../../test/backends.js";
import { describeWithRedis, HOST, inClusterMode, useRedis } from "../../test/redis-server.js";
import { hashSlot } from "./hash-slot.js";

describeWithRedis("a client that takes callbacks", () => {
  const redis = useRedis();

  test("is refused at start-up: legacy()", () => {
    expect(() => redisPolicies(redis.client.legacy())).toThrow("this one takes callbacks");
  });

  test("is refused at start-up: legacyMode, whose v4 works", async () => {
    const client = createClient4({ legacyMode: true, socket: { host: HOST, port: redis.port } });
    await client.connect();
    onTestFinished(() => client.disconnect());
    expect(() => redisPolicies(client)).toThrow("this one takes callbacks");

    const limit = redisPolicies(client.v4, PATIENT).rateLimit({
      name: "a",
      limit: 1,
      windowMs: 1e6,
    });
    expect(await limit.run(() => ok())).toEqual(ok());
    expect((await limit.run(() => ok())).error.code).toBe("RateLimited");
  });
});

describeWithRedis("hashSlot", () => {
  const redis = useRedis("ioredis", inClusterMode);

  test("agrees with the server", async () => {
    for (const key of ["", "turnout:v1:rate:a", "{a}:b", "x{a}{b}", "{}a", "{a", "}a{b}", "é€"]) {
      expect(hashSlot(key)).toBe(await redis.admin.cluster("KEYSLOT", key));
    }
  });
});
