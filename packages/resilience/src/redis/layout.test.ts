// These literals are stored data. A release that has to change one needs a new version in its keys.
import { err, ok, some, UnavailableError } from "@turnout/core";
import { redisPolicies } from "@turnout/resilience/redis";
import { afterEach, expect, test, vi } from "vitest";
import { begin, PATIENT } from "../../test/backends.js";
import { fail } from "../../test/operations.js";
import { describeWithRedis, useRedis } from "../../test/redis-server.js";

const HOUR = 3_600_000;
const FAILURE =
  '{"$turnout":"result/1","ok":false,"error":{"$turnout":"error/1","code":"Unavailable","kind":"unavailable","message":"The warehouse is down"}}';
const VALUE =
  '{"$turnout":"result/1","ok":true,"value":{"$turnout":"option/1","some":true,"value":7}}';
const TIME = expect.stringMatching(/^\d{13}$/);
const ID = expect.stringMatching(/^[\da-f-]{36}$/);

describeWithRedis("the stored layout", () => {
  const redis = useRedis();
  const shared = (options) => redisPolicies(redis.client, { ...PATIENT, ...options });

  afterEach(async () => {
    const keys = await redis.admin.keys("*");
    const lives = await Promise.all(keys.map((key) => redis.admin.pttl(key)));
    await redis.admin.flushall();
    expect(lives, "every key expires").not.toContain(-1);
  });

  async function seed(key, fields) {
    await redis.admin.multi().hset(key, fields).pexpire(key, HOUR).exec();
  }

  test.each([
    ["absent", undefined, ""],
    ["empty", "", ":"],
    ["an email address", "ada@example.com", ":ada@example.com"],
    ["full of Redis's syntax", "a:b {c}%", ":a%3Ab%20%7Bc%7D%25"],
    ["not ASCII", "é€\ud800", ":%E9%u20AC%uD800"],
    ["at the edges of Latin-1", "\nÿĀ", ":%0A%FF%u0100"],
    ["as long as allowed", "x".repeat(200), `:${"x".repeat(200)}`],
    [
      "too long",
      "x".repeat(201),
      ":#84a0678c90937f5dcf9994d5866668da6b995109c8ad845410559b48a4ecafed",
    ],
  ])("names a key that is %s", async (_, key, suffix) => {
    const limit = shared({ prefix: "shop" }).rateLimit({
      name: "log:in",
      limit: 1,
      windowMs: HOUR,
    });
    await limit.run(() => ok(), { key });
    expect(await redis.admin.keys("*")).toEqual([`shop:v1:rate:log%3Ain${suffix}`]);
  });

  test("a rate limit is a list of times", async () => {
    const limit = shared().rateLimit({ name: "api", limit: 2, windowMs: HOUR });
    await redis.admin.rpush("turnout:v1:rate:api", 1_000_000_000_000, Date.now());
    expect([(await limit.run(() => ok())).ok, (await limit.run(() => ok())).ok]).toEqual([
      true,
      false,
    ]);
    expect(await redis.admin.lrange("turnout:v1:rate:api", 0, -1)).toEqual([TIME, TIME]);
  });

  test("a circuit is a hash, and a healthy one has no key", async () => {
    const key = "turnout:v1:circuit:stock";
    const stored = () => redis.admin.hgetall(key);
    const breaker = shared().circuitBreaker({ name: "stock", failures: 2, probes: 2 });
    await breaker.run(() => ok());
    expect(await stored()).toEqual({});
    await breaker.run(fail);
    expect(await stored()).toEqual({ failures: "1" });
    await breaker.run(fail);
    expect(await stored()).toEqual({ state: "open", epoch: ID, until: TIME, failure: FAILURE });

    await seed(key, { until: 1_000_000_000_000 });
    await breaker.run(() => ok());
    await begin(breaker);
    const { state, epoch, failure, successes, ...leases } = await stored();
    expect([state, epoch, failure, successes]).toEqual(["half-open", ID, FAILURE, "1"]);
    expect(Object.entries(leases)).toEqual([[expect.stringMatching(/^lease:/), TIME]]);

    await breaker.isolate();
    expect(await stored()).toEqual({ state: "isolated", epoch: ID });
    expect(await redis.admin.pttl(key)).toBeGreaterThan(29 * 24 * HOUR);
  });

  test("a failure rate is counted for each tenth of the window", async () => {
    await seed("turnout:v1:circuit:rate:eu", { "calls:0": 1, "failures:0": 1, "calls:17": 1 });
    const options = { name: "rate", failureRate: 1, windowMs: 1e12, perKey: true };
    await shared().circuitBreaker(options).run(fail, { key: "eu" });
    const step = Math.floor(Date.now() / 1e11);
    const stored = await redis.admin.hgetall("turnout:v1:circuit:rate:eu");
    expect(stored).toMatchObject({ [`failures:${step}`]: "1" });
    expect(stored).not.toHaveProperty("calls:0");
  });

  test("an open circuit that another release wrote is obeyed", async () => {
    const fields = { state: "open", epoch: "any", until: Date.now() + HOUR, failure: FAILURE };
    await seed("turnout:v1:circuit:stock", { ...fields, addedLater: "ignored" });
    const { error } = await shared()
      .circuitBreaker({ name: "stock" })
      .run(() => ok());
    expect(error.cause).toEqual(new UnavailableError("The warehouse is down"));
  });

  const circular = { message: "Loops" };
  circular.self = circular;
  test.each([
    ["too long", new UnavailableError("x".repeat(5_000)), "x".repeat(500)],
    ["circular", circular, expect.stringContaining("Loops")],
  ])("a failure that is %s is cut to its message", async (_, error, cause) => {
    const breaker = shared().circuitBreaker({ name: "stock", failures: 1, openMs: HOUR });
    await breaker.run(() => err(error));
    expect((await breaker.run(() => ok())).error.cause).toEqual(cause);
  });

  test("a cached value is a hash that holds core's JSON form", async () => {
    const cached = shared().memoize((id) => (id === 1 ? ok(some(7)) : fail()), { name: "users" });
    await Promise.all([cached(1), cached("gone")]);
    expect(await redis.admin.hgetall("turnout:v1:cache:users:number.1")).toEqual({
      value: VALUE,
      storedAt: TIME,
    });
    expect(await redis.admin.hgetall("turnout:v1:cache:users:string.gone")).toEqual({ claim: ID });
  });

  test("a cached value that another release wrote is served", async () => {
    await seed("turnout:v1:cache:users:string.ada", { value: VALUE, storedAt: Date.now() });
    expect(await shared().memoize(vi.fn(), { name: "users" })("ada")).toEqual(ok(some(7)));
  });
});
