import { err, none, NotFoundError, ok, some } from "@turnout/core";
import { memoize, retry } from "@turnout/resilience";
import { describe, expect, test, vi } from "vitest";
import { onEveryBackend } from "../../test/backends.js";
import { eventually, fail, manual, outage, recordEvents } from "../../test/operations.js";

const MINUTE = 60_000;

/** Gives 1, 2, 3 and so on, so that a value tells which call made it. */
function counter() {
  let calls = 0;
  return vi.fn(() => ok(++calls));
}

async function values(cached, inputs) {
  const found = [];
  for (const input of inputs) found.push(await cached(input).unwrap());
  return found;
}

const called = (calls, count) => eventually(() => expect(calls).toHaveLength(count));

onEveryBackend("memoize", ({ memoize, advance }) => {
  test("serves a value until its time is up", async () => {
    const cached = memoize(counter());
    await cached("a");
    advance(MINUTE - 1);
    expect(await values(cached, ["a"])).toEqual([1]);
    advance(1);
    expect(await values(cached, ["a", "a"])).toEqual([2, 2]);
  });

  test("keeps apart inputs that look alike", async () => {
    const inputs = [1, "1", 1n, true, "true", null, "null", undefined, "", "\ud800", "\ud801"];
    const expected = inputs.map((_, index) => index + 1);
    expect(await values(memoize(counter()), [...inputs, ...inputs])).toEqual([
      ...expected,
      ...expected,
    ]);
  });

  test("needs `key` for an object", async () => {
    const byId = memoize(counter(), { key: (user) => user.id });
    expect(await values(byId, [{ id: 1 }, { id: 2 }, { id: 1 }])).toEqual([1, 2, 1]);
    expect(() => memoize(counter())({ id: 1 })).toThrow(/give it a key option/);
  });

  test.each([[undefined], [null], [0], [none], [{ total: 5n, tags: [some("a")] }]])(
    "caches %o",
    async (value) => {
      const operation = vi.fn(() => ok(value));
      expect(await values(memoize(operation), ["a", "a"])).toEqual([value, value]);
      expect(operation).toHaveBeenCalledTimes(1);
    },
  );

  test("a hit keeps the result's metadata and notes", async () => {
    const cached = memoize(() => ok(1).withMetadata({ etag: "x" }).withNote("rounded"));
    await cached();
    const { metadata, notes } = await cached();
    expect([metadata, notes]).toEqual([{ etag: "x" }, ["rounded"]]);
  });

  test("caches neither a failure nor a throw", async () => {
    const cached = memoize(counter().mockReturnValueOnce(fail()).mockRejectedValueOnce("bug"));
    expect(await cached("a")).toEqual(fail());
    await expect(cached("a")).rejects.toBe("bug");
    expect(await cached("a")).toEqual(ok(1));
  });

  test("concurrent misses for one key make one call", async () => {
    const cached = memoize(counter());
    const results = await Promise.all([..."aabab"].map((key) => cached(key).unwrap()));
    expect(results).toEqual([1, 1, 2, 1, 2]);
  });

  test("the call is cancelled only when its last waiter leaves", async () => {
    const { operation, calls } = manual();
    const cached = memoize(operation);
    const waiters = [new AbortController(), new AbortController()];
    const runs = waiters.map(({ signal }) => cached("a", { signal }));
    await called(calls, 1);
    for (const [index, waiter] of waiters.entries()) {
      expect(calls[0].context.signal.aborted).toBe(false);
      waiter.abort();
      expect((await runs[index]).error.code).toBe("Cancelled");
    }
    expect(calls[0].context.signal.aborted).toBe(true);

    const newcomer = cached("a");
    await called(calls, 2);
    calls[0].resolve(ok("abandoned"));
    calls[1].resolve(ok("wanted"));
    expect([await newcomer, await cached("a")]).toEqual([ok("wanted"), ok("wanted")]);
  });

  test("a waiter without a signal keeps the call going", async () => {
    const { operation, calls } = manual();
    const cached = memoize(operation);
    const leaver = new AbortController();
    cached("a", { signal: leaver.signal });
    const stayer = cached("a");
    await called(calls, 1);
    leaver.abort();
    calls[0].resolve(ok(calls[0].context.signal.aborted));
    expect(await stayer).toEqual(ok(false));
    expect((await cached("a", { signal: leaver.signal })).error.code).toBe("Cancelled");
  });

  test("invalidate forgets one key", async () => {
    const cached = memoize(counter());
    await values(cached, ["a", "b"]);
    await cached.invalidate("a");
    expect(await values(cached, ["a", "b"])).toEqual([3, 2]);
  });

  test("a load that began before an invalidation is neither joined nor stored", async () => {
    const { operation, calls } = manual();
    const cached = memoize(operation);
    const before = cached("a");
    await called(calls, 1);
    await cached.invalidate("a");
    const after = cached("a");
    await called(calls, 2);
    calls[1].resolve(ok("new"));
    await after;
    calls[0].resolve(ok("old"));
    expect([await before, await cached("a")]).toEqual([ok("old"), ok("new")]);
  });

  describe("a stale value", () => {
    async function expired(options) {
      const operation = counter();
      const cached = memoize(operation, options);
      await cached("a");
      advance(MINUTE);
      operation.mockReturnValue(fail());
      return { cached, operation };
    }

    test("is not served unless asked for", async () => {
      const { cached } = await expired();
      expect(await cached("a")).toEqual(fail());
    });

    test("stands in for a transient failure, for staleMs", async () => {
      const { events, types, onEvent } = recordEvents();
      const { cached } = await expired({ staleMs: MINUTE, onEvent });
      advance(MINUTE - 1);
      expect(await cached("a")).toEqual(ok(1));
      expect(types()).toEqual(["cache.missed", "cache.missed", "cache.stale-served"]);
      expect(events[2]).toMatchObject({ error: outage, fields: { key: "a" } });
      advance(1);
      expect(await cached("a")).toEqual(fail());
    });

    test("is dropped by a lasting failure", async () => {
      const { cached, operation } = await expired({ staleMs: MINUTE });
      operation.mockReturnValueOnce(err(new NotFoundError()));
      expect((await cached("a")).error.code).toBe("NotFound");
      expect(await cached("a")).toEqual(fail());
    });
  });
});

test("past maxEntries, the least recently used value goes", async () => {
  const cached = memoize(counter(), { maxEntries: 2 });
  expect(await values(cached, [..."abacab"])).toEqual([1, 2, 1, 3, 1, 4]);
});

test("clear forgets every value, and every load under way", async () => {
  const { types, onEvent } = recordEvents();
  const cached = memoize(counter(), { onEvent });
  await values(cached, ["a", "a"]);
  expect(types()).toEqual(["cache.missed", "cache.hit"]);
  const loading = cached("b");
  cached.clear();
  await loading;
  expect(await values(cached, ["a", "b"])).toEqual([3, 4]);
});

test("passes its signal on to a wrapped function", async () => {
  const { operation, calls } = manual();
  const controller = new AbortController();
  memoize(retry().wrap(operation))("a", { signal: controller.signal });
  await called(calls, 1);
  controller.abort();
  expect(calls[0].context.signal.aborted).toBe(true);
});
