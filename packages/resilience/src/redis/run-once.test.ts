import { defineError, err, ok, UnavailableError } from "@turnout/core";
import { created } from "@turnout/core/http";
import { redisPolicies } from "@turnout/resilience/redis";
import { afterEach, expect, test, vi } from "vitest";
import { begin, PATIENT } from "../../test/backends.js";
import { eventually, fail, recordEvents } from "../../test/operations.js";
import { describeWithRedis, useRedis } from "../../test/redis-server.js";

class Declined extends defineError("Card.Declined", { kind: "business", message: "Declined" }) {}

const key = { key: "k" };
const REDIS_KEY = "turnout:v1:once:pay:k";
const never = () => expect.unreachable("The operation ran");

// Stored data. A release that has to change one of these needs a new version.
const FINGERPRINT = "c8dd24ac376f823162a31be7d524f4add9615fd65f04478ccf4b649e2ae71805";
const RECORD = `{"version":1,"fingerprint":"${FINGERPRINT}","result":{"$turnout":"result/1","ok":true,"value":7},"wrappers":[{"as":"json","status":201,"headers":{"location":"/7"}}]}`;

describeWithRedis("a shared runOnce", () => {
  const redis = useRedis();
  afterEach(() => redis.admin.flushall());
  const once = (options, client = redis.client) =>
    redisPolicies(client, PATIENT).runOnce({ name: "pay", ...options });

  test("costs two round trips for a first run, and one for a replay", async () => {
    await once().run(() => ok(), { key: "loads the script" });
    const evalSha = vi.fn((...args) => redis.client.evalSha(...args));
    const counted = once({}, { evalSha, eval: never });
    await counted.run(() => ok(), key);
    expect(evalSha).toHaveBeenCalledTimes(2);
    expect(await counted.run(never, key)).toEqual(ok());
    expect(evalSha).toHaveBeenCalledTimes(3);
  });

  test("stores a claim for the lease, and then the outcome for a day", async () => {
    const run = await begin(once(), key);
    expect(JSON.parse(await redis.admin.get(REDIS_KEY))).toEqual({
      version: 1,
      fingerprint: FINGERPRINT,
      claim: expect.stringMatching(/^[\da-f-]{36}$/),
    });
    expect(Math.ceil((await redis.admin.pttl(REDIS_KEY)) / 30_000)).toBe(1);
    await run.end(ok(created(7, "/7")));
    expect(await redis.admin.get(REDIS_KEY)).toBe(RECORD);
    expect(Math.ceil((await redis.admin.pttl(REDIS_KEY)) / 3_600_000)).toBe(24);
  });

  test("another process replays a failure as its class, or by its code if it has none", async () => {
    await once().run(() => err(new Declined()), key);
    expect((await once({ errors: [Declined] }).run(never, key)).error).toBeInstanceOf(Declined);
    expect((await once().run(never, { ...key, errors: [Declined] })).error).toBeInstanceOf(
      Declined,
    );
    expect((await once().run(never, key)).error).toMatchObject({ code: "Card.Declined" });
  });

  test.each([
    ["broken JSON", "{"],
    ["a later version", RECORD.replace('"version":1', '"version":2')],
    ["a later result", RECORD.replace("result/1", "result/2")],
  ])("a record of %s refuses the run", async (_name, record) => {
    await redis.admin.set(REDIS_KEY, record);
    expect((await once().run(never, key)).error).toBeInstanceOf(UnavailableError);
  });

  test.each([
    ["overwrite", ok("late")],
    ["release", fail()],
  ])("a run whose lease expired cannot %s the next run's record", async (_name, result) => {
    const late = await begin(once(), key);
    await redis.admin.del(REDIS_KEY);
    await once().run(() => ok("next"), key);
    await late.end(result);
    expect(await once().run(never, key)).toEqual(ok("next"));
  });

  test("a run whose lease expired stores its outcome if nobody took the key", async () => {
    const late = await begin(once(), key);
    await redis.admin.del(REDIS_KEY);
    await late.end(ok("late"));
    expect(await once().run(never, key)).toEqual(ok("late"));
  });

  test("refuses while Redis is down, although whenDown is local", async () => {
    const { types, onEvent } = recordEvents();
    const options = { whenDown: "local", timeoutMs: 100, pauseMs: 0, onEvent };
    const policy = redisPolicies(redis.client, options).runOnce({ name: "pay" });
    await redis.stop();
    const { error } = await policy.run(never, key);
    await redis.start();
    expect(error).toBeInstanceOf(UnavailableError);
    expect(types()).toEqual(["redis.lost", "once.store-failed"]);
    // A claim whose answer came too late keeps its key for a lease, so each try has a new key.
    const runAfresh = () => policy.run(() => ok(), { key: crypto.randomUUID() });
    await eventually(async () => expect(await runAfresh()).toEqual(ok()));
  });

  test("takes no store and no bound on memory", () => {
    expect(() => once({ maxEntries: 1 })).toThrow('There is no option "maxEntries"');
  });
});
