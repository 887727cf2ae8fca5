import { AsyncResult, err, errAsync, ExceptionError, ok, okAsync, Result } from "@turnout/core";
import { describe, expect, test } from "vitest";

const raise = (thrown) => {
  throw thrown;
};

test("okAsync and errAsync start a chain", async () => {
  expect(await okAsync(1).map((n) => n + 1)).toEqual(ok(2));
  expect(await okAsync()).toEqual(ok());
  expect(await errAsync("a").mapErr((text) => text + text)).toEqual(err("aa"));
  expect(await Promise.all([1, 2].map(okAsync))).toEqual([1, 2].map(ok));
});

describe.each([
  ["Result.wrap", Result.wrap],
  ["AsyncResult.wrap", AsyncResult.wrap],
])("%s", (name, wrap) => {
  test("passes on the arguments and this", async () => {
    const counter = {
      start: 1,
      add: wrap(function (a, b) {
        return this.start + a + b;
      }),
    };
    expect(await counter.add(2, 3)).toEqual(ok(6));
  });

  test("turns a throw into an ExceptionError, or into what toError makes", async () => {
    const { error } = await wrap(decodeURIComponent)("%");
    expect(error).toBeInstanceOf(ExceptionError);
    expect(error.cause).toBeInstanceOf(URIError);
    expect(await wrap(raise, (thrown) => `bad ${thrown}`)("input")).toEqual(err("bad input"));
  });

  test("refuses what is not a function at once", () => {
    expect(() => wrap(Promise.resolve())).toThrow(`${name} takes a function`);
  });
});

test("AsyncResult.wrap catches a rejection, and awaits toError", async () => {
  const wrapped = AsyncResult.wrap(
    async () => raise("a"),
    async (thrown) => thrown + thrown,
  );
  expect(await wrapped()).toEqual(err("aa"));
});

test.each([
  ["Result.try", (work, toError) => Result.try(work, toError)],
  ["Result.wrap", (work, toError) => Result.wrap(work, toError)()],
  ["tryMap", (work, toError) => ok().tryMap(work, toError)],
  ["AsyncResult.try", (work, toError) => AsyncResult.try(work, toError)],
  ["AsyncResult.wrap", (work, toError) => AsyncResult.wrap(work, toError)()],
  ["an async tryMap", (work, toError) => okAsync().tryMap(work, toError)],
])("%s lets through what toError throws", async (_, attempt) => {
  const redirect = new Error("redirect");
  const toError = (thrown) => (thrown === redirect ? raise(thrown) : "failed");
  await expect(async () => attempt(() => raise(redirect), toError)).rejects.toBe(redirect);
  expect(await attempt(() => raise(new Error()), toError)).toEqual(err("failed"));
});

describe("AsyncResult.try of a promise", () => {
  test("gives its value, also of a thenable that is no native promise", async () => {
    expect(await AsyncResult.try(Promise.resolve(1))).toEqual(ok(1));
    expect(await AsyncResult.try({ then: (resolve) => resolve(2) })).toEqual(ok(2));
  });

  test("turns a rejection into an ExceptionError, or into what toError makes", async () => {
    const cause = new Error("down");
    const { error } = await AsyncResult.try(Promise.reject(cause));
    expect(error).toBeInstanceOf(ExceptionError);
    expect(error.cause).toBe(cause);
    expect(await AsyncResult.try(Promise.reject(cause), async () => "a")).toEqual(err("a"));
  });

  test("refuses a plain value at once", () => {
    expect(() => AsyncResult.try(1)).toThrow("takes a promise or a function");
  });
});
