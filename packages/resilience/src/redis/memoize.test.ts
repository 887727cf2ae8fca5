import { err, NotFoundError, ok } from "@turnout/core";
import { redisPolicies } from "@turnout/resilience/redis";
import { afterEach, expect, test, vi } from "vitest";
import { PATIENT } from "../../test/backends.js";
import { eventually, manual, recordEvents } from "../../test/operations.js";
import { describeWithRedis, useRedis } from "../../test/redis-server.js";

const dateSchema = {
  "~standard": {
    version: 1,
    vendor: "test",
    validate: (value) =>
      typeof value === "string" ? { value: new Date(value) } : { issues: [{ message: "No date" }] },
  },
};

describeWithRedis("a shared memoize", () => {
  const redis = useRedis();
  afterEach(() => redis.admin.flushall());
  const memoize = (operation, options) =>
    redisPolicies(redis.client, PATIENT).memoize(operation, { name: "cache", ...options });

  test("an invalidation from elsewhere keeps a load under way from storing", async () => {
    const { operation, calls } = manual();
    const elsewhere = memoize(() => ok("new"));
    const loading = memoize(operation)("a");
    await eventually(() => expect(calls).toHaveLength(1));
    await elsewhere.invalidate("a");
    calls[0].resolve(ok("old"));
    expect([await loading, await elsewhere("a")]).toEqual([ok("old"), ok("new")]);
  });

  test("a late lasting failure does not drop the value that a newer load stored", async () => {
    const { operation, calls } = manual();
    const late = memoize(operation)("a");
    await eventually(() => expect(calls).toHaveLength(1));
    await memoize(() => ok("new"))("a");
    calls[0].resolve(err(new NotFoundError()));
    expect(await late).toEqual(err(new NotFoundError()));
    expect(await memoize(() => ok("loaded again"))("a")).toEqual(ok("new"));
  });

  test("a schema rebuilds a value, and one that does not fit is replaced", async () => {
    await memoize(() => ok(42))("a");
    const { types, onEvent } = recordEvents();
    const cached = memoize(() => ok(new Date(0)), { schema: dateSchema, onEvent });
    expect([await cached("a"), await cached("a")]).toEqual([ok(new Date(0)), ok(new Date(0))]);
    expect(types()).toEqual(["cache.unreadable", "cache.missed", "cache.hit"]);
  });

  test("dates and maps come back without a schema", async () => {
    const value = new Map([["a", new Date(0)]]);
    await memoize(() => ok(value))("a");
    expect(await memoize(() => ok("not cached"))("a")).toStrictEqual(ok(value));
  });

  test.each(["{broken", "", '{"$turnout":"result/9"}', '{"$turnout":"result/1","ok":false}'])(
    "the stored text %j is a miss",
    async (value) => {
      await redis.admin.hset("turnout:v1:cache:cache", { value, storedAt: Date.now() });
      const operation = vi.fn(() => ok("loaded"));
      const cached = memoize(operation);
      expect([await cached(), await cached()]).toEqual([ok("loaded"), ok("loaded")]);
      expect(operation).toHaveBeenCalledTimes(1);
    },
  );

  test("a value that cannot be stored is still returned, and reported", async () => {
    const circular = {};
    circular.self = circular;
    const { types, onEvent } = recordEvents();
    expect(await memoize(() => ok(circular), { onEvent })().unwrap()).toBe(circular);
    expect(types()).toEqual(["cache.missed", "cache.unstorable"]);
  });
});
