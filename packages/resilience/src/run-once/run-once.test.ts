import {
  CancelledError,
  CombinedError,
  defineError,
  err,
  ExceptionError,
  IdempotencyInProgressError,
  IdempotencyKeyReusedError,
  NotFoundError,
  ok,
  RateLimitedError,
  some,
  TimeoutError,
  UnavailableError,
  UnexpectedError,
} from "@turnout/core";
import { created, fromProblem, rawReply, reply, unchanged } from "@turnout/core/http";
import {
  BulkheadFullError,
  CircuitOpenError,
  pipeline,
  runOnce,
  timeout,
} from "@turnout/resilience";
import { describe, expect, test, vi } from "vitest";
import { begin, onEveryBackend } from "../../test/backends.js";
import { eventually, fail, manual, pass } from "../../test/operations.js";
import { recordEvents, useFakeTimers } from "../../test/operations.js";

class Declined extends defineError("Card.Declined", {
  kind: "business",
  message: ({ at }) => `Declined at ${at.toISOString()}`,
}) {}

const key = { key: "k" };
const REPLAYED = { "idempotent-replayed": "true" };
const reset = Object.assign(new Error("read ECONNRESET"), { code: "ECONNRESET" });
const never = () => expect.unreachable("The operation ran again");

onEveryBackend("runOnce", ({ runOnce }) => {
  test("runs once for a key, and replays a copy of the value", async () => {
    const { types, onEvent } = recordEvents();
    const once = runOnce({ onEvent });
    const value = { id: 1n, at: new Date(0), tags: new Set(["a"]) };
    expect((await once.run(() => ok(value), key)).value).toBe(value);
    value.tags.clear();
    expect(await once.run(never, key)).toEqual(ok({ ...value, tags: new Set(["a"]) }));
    expect(await once.run(() => ok(2), { key: "other" })).toEqual(ok(2));
    expect(types()).toEqual(["once.replayed"]);
  });

  test("of many runs at once, one calls the operation and the rest are told to wait", async () => {
    const once = runOnce();
    const runs = await Promise.all(Array.from({ length: 20 }, () => begin(once, key)));
    const [first, ...others] = runs.toSorted((a, b) => !a.call - !b.call);
    for (const { run } of others) {
      expect((await run).error).toBeInstanceOf(IdempotencyInProgressError);
      expect((await run).error.retryAfterMs).toBe(1_000);
    }
    expect([await first.end(ok()), await once.run(never, key)]).toEqual([ok(), ok()]);
  });

  test("another fingerprint is refused, during the run and after it", async () => {
    const once = runOnce();
    const first = await begin(once, { ...key, fingerprint: { a: 1, b: 2 } });
    const reuse = () => once.run(never, { ...key, fingerprint: { a: 1, b: 3 } });
    expect((await reuse()).error).toBeInstanceOf(IdempotencyKeyReusedError);
    await first.end(ok(1));
    expect((await reuse()).error).toBeInstanceOf(IdempotencyKeyReusedError);
    expect(await once.run(never, { ...key, fingerprint: { b: 2, a: 1 } })).toEqual(ok(1));
  });

  test("a failure comes back as its class, without its cause or context", async () => {
    const once = runOnce();
    const error = new Declined({ at: new Date(0) }, { cause: reset, context: { card: "4242" } });
    await once.run(() => err(error), key);
    const { error: replayed } = await once.run(never, key);
    expect(replayed).toBeInstanceOf(Declined);
    expect([replayed.data, replayed.cause]).toEqual([error.data, undefined]);
    expect(replayed.context).toEqual({ idempotentReplayed: true });
  });

  test("a throw is passed on, and replayed as an UnexpectedError that quotes nothing", async () => {
    const once = runOnce();
    const thrown = new Error("hunter2");
    await expect(once.run(() => Promise.reject(thrown), key)).rejects.toBe(thrown);
    const { error } = await once.run(never, key);
    expect(error).toBeInstanceOf(UnexpectedError);
    expect(error.message).toBe("The first run with this idempotency key threw");
  });

  test.each([
    ["alone", new ExceptionError(reset)],
    ["among others", new CombinedError([new ExceptionError(reset), new TimeoutError()])],
  ])("a caught exception, %s, keeps its kind but its text is not stored", async (_name, caught) => {
    const once = runOnce();
    expect((await once.run(() => err(caught), key)).error.message).toContain("ECONNRESET");
    const { error } = await once.run(never, key);
    expect([error.constructor, error.kind]).toEqual([caught.constructor, caught.kind]);
    expect(JSON.stringify(error)).not.toContain("ECONNRESET");
  });

  test("a refusal frees the key, for any fingerprint", async () => {
    const once = runOnce();
    expect(await once.run(fail, { ...key, fingerprint: 1 })).toEqual(fail());
    expect(await once.run(() => ok(1), { ...key, fingerprint: 2 })).toEqual(ok(1));
  });

  test("a caller that leaves does not abort the work, and its retry gets the outcome", async () => {
    const once = runOnce();
    const { operation, calls } = manual();
    const caller = new AbortController();
    const run = once.run(operation, { ...key, signal: caller.signal });
    await eventually(() => expect(calls).toHaveLength(1));
    caller.abort();
    expect((await run).error).toBeInstanceOf(CancelledError);
    expect(calls[0].context.signal.aborted).toBe(false);
    calls[0].resolve(ok(1));
    await eventually(async () => expect(await once.run(never, key)).toEqual(ok(1)));
  });

  test("long keys that differ only at the end stay apart", async () => {
    const { run } = runOnce();
    const [a, b] = ["a", "b"].map((end) => ({ key: "x".repeat(5_000) + end }));
    const results = [await run(() => ok(1), a), await run(() => ok(2), b), await run(never, a)];
    expect(results).toEqual([ok(1), ok(2), ok(1)]);
  });
});

async function callsAfter(operation, options) {
  const [once, counted] = [runOnce(options), vi.fn(operation)];
  for (let run = 0; run < 2; run++) await Promise.allSettled([once.run(counted, key)]);
  return counted.mock.calls.length;
}

const upstream = (status, options) => fromProblem({ status, title: "No" }, options);

test.each([
  ["an UnavailableError", new UnavailableError()],
  ["a rate limit", new RateLimitedError()],
  ["a circuit", new CircuitOpenError({ name: "a", state: "half-open" }, { cause: reset })],
  ["a full bulkhead", new BulkheadFullError({ name: "a" })],
  ["another service's 429", upstream(429)],
  ["another service's 503 with Retry-After", upstream(503, { retryAfterMs: 1_000 })],
  ["an inner key in progress", new IdempotencyInProgressError()],
  ["several refusals", new CombinedError([new UnavailableError(), new RateLimitedError()])],
])("%s frees the key", async (_name, error) => {
  expect(await callsAfter(() => err(error))).toBe(2);
});

test.each([
  ["a caller's mistake", new NotFoundError()],
  ["a timeout", new TimeoutError()],
  ["a cancellation", new CancelledError()],
  ["a lost connection", new ExceptionError(reset)],
  ["an UnavailableError around an exception", new UnavailableError("Down", { cause: reset })],
  ["the same, with a wait", new UnavailableError("Down", { cause: reset, retryAfterMs: 1_000 })],
  ["another service's bare 503", upstream(503)],
  ["a refusal beside a timeout", new CombinedError([new UnavailableError(), new TimeoutError()])],
  ["an error that is text", "no"],
])("%s keeps the key", async (_name, error) => {
  expect(await callsAfter(() => err(error))).toBe(1);
});

test("releaseWhen changes that choice, and one that throws keeps the key", async () => {
  const releaseWhen = async (error) => ExceptionError.is(error) && error.cause === reset;
  expect(await callsAfter(() => Promise.reject(reset), { releaseWhen })).toBe(2);
  expect(await callsAfter(fail, { releaseWhen })).toBe(1);
  const { types, onEvent } = recordEvents();
  expect(await callsAfter(fail, { releaseWhen: () => Promise.reject(reset), onEvent })).toBe(1);
  expect(types()).toEqual(["once.store-failed", "once.replayed"]);
});

const bytes = Uint8Array.of(0, 128, 255);
const cookies = { "set-cookie": ["a=1", "b=2"] };

test.each([
  [
    "a 201",
    created({ id: 1 }, "/a%20b"),
    reply({ id: 1 }, { status: 201, headers: { location: "/a%20b", ...REPLAYED } }),
  ],
  [
    "text",
    rawReply("é", { headers: cookies }),
    rawReply("é", { headers: { ...cookies, ...REPLAYED } }),
  ],
  ["raw bytes", rawReply(bytes), rawReply(bytes, { headers: REPLAYED })],
  ["bare bytes", bytes, bytes],
  ["unchanged", unchanged(), unchanged(REPLAYED)],
  ["a reply in an option", some(reply(1)), some(reply(1, { headers: REPLAYED }))],
])("%s is replayed as it was, and a reply says so", async (_name, value, replayed) => {
  const once = runOnce();
  await once.run(() => ok(value), key);
  expect((await once.run(never, key)).value).toStrictEqual(replayed);
});

const circular = {};
circular.self = circular;

test.each([
  ["a circular value", circular],
  ["a stream", rawReply(new ReadableStream())],
])("%s is returned and reported, and its key still never runs again", async (_name, value) => {
  const { types, onEvent } = recordEvents();
  const once = runOnce({ onEvent });
  expect((await once.run(() => ok(value), key)).value).toBe(value);
  expect((await once.run(never, key)).error).toBeInstanceOf(UnexpectedError);
  expect(types()).toEqual(["once.unstorable", "once.replayed"]);
});

test("wrap and pipeline pass the fingerprint on", async () => {
  const foreign = { run: (...args) => once.run(...args) };
  const once = runOnce();
  const charge = pipeline(foreign, timeout(20_000)).wrap(ok, key);
  expect(await charge(1, { fingerprint: 1 })).toEqual(ok(1));
  expect((await charge(2, { fingerprint: 2 })).error).toBeInstanceOf(IdempotencyKeyReusedError);
});

test.each([undefined, ""])("the key %j is a bug", async (key) => {
  await expect(runOnce().run(never, { key })).rejects.toThrow("runOnce needs a key");
});

test.each([
  [{ ttlMs: 0 }, "ttlMs must be"],
  [{ errors: [Error] }, "errors must be a list of error classes"],
  [{ store: new Map() }, "store must be an object with the methods claim"],
  [{ store: { claim() {}, replace() {}, release() {} }, maxBytes: 1 }, "a store takes neither"],
])("the options %j are refused", (options, message) => {
  expect(() => runOnce(options)).toThrow(message);
});

describe("in memory", () => {
  useFakeTimers();

  test("an outcome lasts for ttlMs from its end, and a claim for as long as its run", async () => {
    const once = runOnce({ ttlMs: 1_000 });
    const slow = await begin(once, key);
    await pass(3_600_000);
    expect((await once.run(never, key)).error).toBeInstanceOf(IdempotencyInProgressError);
    await slow.end(ok(1));
    await pass(999);
    expect(await once.run(never, key)).toEqual(ok(1));
    await pass(1);
    expect(await once.run(() => ok(2), key)).toEqual(ok(2));
  });

  test.each([{ maxEntries: 2 }, { maxBytes: 4_000 }])(
    "past %j it refuses new keys and forgets none, until some expire",
    async (bound) => {
      const once = runOnce({ ...bound, ttlMs: 1_000 });
      const large = () => ok("x".repeat(1_000));
      for (let refusals = 0; refusals < 50; refusals++) await once.run(fail, key);
      for (let round = 0; round < 2; round++) {
        for (const key of ["a", "b"]) expect(await once.run(large, { key })).toEqual(large());
        const { error } = await once.run(never, { key: "c" });
        expect([error.code, error.cause.message]).toEqual([
          "Unavailable",
          expect.stringMatching(/full/),
        ]);
        expect(await once.run(never, { key: "a" })).toEqual(large());
        await pass(1_000);
      }
    },
  );
});
