import { AsyncLocalStorage, createHook } from "node:async_hooks";
import { setImmediate } from "node:timers/promises";
import { inspect } from "node:util";
import { AsyncResult, err, ExceptionError, none, ok, some, UnwrapError } from "@turnout/core";
import { expect, test, vi } from "vitest";

// Vitest fails the run on any unhandled rejection, so these tests also show that there is none.
const boom = () => {
  throw new Error("boom");
};

test("from takes a result, an async result or a promise", async () => {
  for (const source of [ok(1), ok(1).toAsync(), Promise.resolve(ok(1))]) {
    expect(await AsyncResult.from(source).andThen(() => source)).toEqual(ok(1));
  }
  expect(await ok(ok(1).toAsync()).toAsync().flatten()).toEqual(ok(1));
});

test("try catches a rejection, and a throw before the promise exists", async () => {
  expect(await AsyncResult.try(async () => 1)).toEqual(ok(1));
  expect((await AsyncResult.try(boom)).error).toBeInstanceOf(ExceptionError);
  expect(
    await AsyncResult.try(
      async () => boom(),
      async (thrown) => thrown.message,
    ),
  ).toEqual(err("boom"));
});

test("a throwing error mapper gives one rejection", async () => {
  await expect(AsyncResult.try(() => Promise.reject(new Error("first")), boom)).rejects.toThrow(
    "boom",
  );
  await setImmediate();
});

test.each(["map", "andThen", "andThrough", "ensure", "tap", "finally"])(
  "a throw in %s rejects",
  async (name) => {
    await expect(ok(1).toAsync()[name](boom).orElse(ok)).rejects.toThrow("boom");
    const start = ok(1).toAsync();
    await expect(start[name](async () => boom())).rejects.toThrow("boom");
  },
);

test("tryMap catches its own callback, and not an earlier bug", async () => {
  expect(
    await ok(1)
      .toAsync()
      .tryMap(
        async () => boom(),
        () => "caught",
      ),
  ).toEqual(err("caught"));
  await expect(ok(1).toAsync().map(boom).tryMap(String)).rejects.toThrow("boom");
});

test("a rejected argument of `and` is the chain's rejection", async () => {
  const slow = AsyncResult.from(setImmediate(ok(1)));
  await expect(slow.and(Promise.reject(new Error("boom")))).rejects.toThrow("boom");
});

test("observers are waited for, and finally runs after a throw too", async () => {
  const log = [];
  await ok(1)
    .toAsync()
    .tap(async () => log.push(await setImmediate("tap")))
    .finally((r) => log.push(r));
  expect(log).toEqual(["tap", ok(1)]);

  const cleanUp = vi.fn();
  await expect(ok(1).toAsync().map(boom).finally(cleanUp)).rejects.toThrow("boom");
  expect(cleanUp).toHaveBeenCalledExactlyOnceWith(undefined);
});

test("leaving gives promises", async () => {
  const both = (leave) => Promise.all([ok(1), err("e")].map((r) => leave(r.toAsync())));
  expect(await both((r) => r.match({ ok: async (n) => n + 1, err: (e) => e }))).toEqual([2, "e"]);
  expect(await both((r) => r.unwrapOr(0))).toEqual([1, 0]);
  expect(await both((r) => r.unwrapOrElse(async (e) => e))).toEqual([1, "e"]);
  expect(await both((r) => r.toOption())).toEqual([some(1), none]);
  expect(await both((r) => r.toArray())).toEqual([[1], []]);
  expect(await both((r) => r.toTuple())).toEqual([
    [1, undefined],
    [undefined, "e"],
  ]);
  expect([await ok(1).toAsync().unwrap(), await err(2).toAsync().unwrapErr()]).toEqual([1, 2]);
  await expect(err("e").toAsync().unwrap()).rejects.toBeInstanceOf(UnwrapError);
});

test("compose mixes sync and async steps, and a first step that throws rejects", async () => {
  const run = AsyncResult.compose(
    (a, b) => ok(a + b),
    async (n) => (n > 0 ? ok([n]) : err("e")),
  );
  expect([await run(1, 2), await run(0, 0)]).toEqual([ok([3]), err("e")]);
  await expect(AsyncResult.compose(boom)()).rejects.toThrow("boom");
});

test("a step with a sync callback makes one promise", async () => {
  let count = 0;
  let chain = ok(0).toAsync();
  const hook = createHook({
    init: (_, type) => void (count += Number(type === "PROMISE")),
  }).enable();
  for (let i = 0; i < 250; i++)
    chain = chain
      .map((n) => n + 1)
      .andThen(ok)
      .ensure(Boolean, "e")
      .tap(String);
  await chain;
  hook.disable();
  // The test runner makes a few of its own meanwhile.
  expect(count / 1000).toBeCloseTo(1, 1);
});

test("each callback runs in the async context that added it", async () => {
  const storage = new AsyncLocalStorage();
  const shared = storage.run("first", () =>
    ok()
      .toAsync()
      .map(() => storage.getStore()),
  );
  const later = storage.run("second", () => shared.map((first) => [first, storage.getStore()]));
  expect(await later).toEqual(ok(["first", "second"]));
});

test("inspect shows what it holds", () => {
  expect(inspect(ok(1).toAsync())).toMatch(/^AsyncResult \{.*Ok\(1\)/s);
});
