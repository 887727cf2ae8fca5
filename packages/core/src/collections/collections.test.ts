import { AsyncResult, CombinedError, err, none, ok, Option, Result, some } from "@turnout/core";
import { describe, expect, test, vi } from "vitest";

const combined = (...errors) => err(new CombinedError(errors));
const positive = (n) => (n > 0 ? ok(n) : err(n));

describe.each([
  ["Result", Result],
  ["AsyncResult", AsyncResult],
])("%s", (_, from) => {
  const attempt = async (name, ...args) => from[name](...args);

  test.each(["all", "collect"])("%s keeps the shape", async (name) => {
    expect(await from[name]([ok([1]), ok(2)])).toEqual(ok([[1], 2]));
    expect(await from[name](new Set([ok(1)]))).toEqual(ok([1]));
    expect(await from[name]({ a: ok(1), b: ok() })).toEqual(ok({ a: 1, b: undefined }));
    expect([await from[name]([]), await from[name]({})]).toEqual([ok([]), ok({})]);
  });

  test("all gives the first failure, and collect every one", async () => {
    expect(await from.all([ok(1), err("a"), err("b")])).toEqual(err("a"));
    expect(await from.collect({ x: err("a"), y: ok(1), z: err("b") })).toEqual(combined("a", "b"));
  });

  test("any gives the first success, or every failure", async () => {
    expect(await from.any([err("a"), ok(1), ok(2)])).toEqual(ok(1));
    expect(await from.any({ x: err("a"), y: err("b") })).toEqual(combined("a", "b"));
    await expect(attempt("any", [])).rejects.toThrow("at least one result");
  });

  test("partition", async () => {
    expect(await from.partition([ok(1), err("a"), ok(2)])).toEqual({
      values: [1, 2],
      errors: ["a"],
    });
    expect(await from.partition({ x: ok(1), y: err("a") })).toEqual({
      values: { x: 1 },
      errors: { y: "a" },
    });
  });

  test("traverse stops at a failure, and traverseAll goes on", async () => {
    const step = vi.fn(positive);
    expect(await from.traverse([1, -1, -2], step)).toEqual(err(-1));
    expect(step).toHaveBeenCalledTimes(2);
    expect(await from.traverseAll([1, -1, -2], positive)).toEqual(combined(-1, -2));
    expect(await from.traverse({ a: 1 }, (n, at) => ok([n, at.key ?? at]))).toEqual(
      ok({ a: [1, "a"] }),
    );
  });

  test("a key named __proto__ stays a key", async () => {
    const { value } = await from.traverse(JSON.parse('{"__proto__":{"admin":true}}'), ok);
    expect([Object.keys(value), value.admin]).toEqual([["__proto__"], undefined]);
  });

  test("what is not a collection of results is named", async () => {
    await expect(attempt("all", ok(1))).rejects.toThrow(
      "Expected an array, an iterable or a record",
    );
    await expect(attempt("all", [ok(1), undefined])).rejects.toThrow(
      "must be a Result, but is undefined",
    );
    await expect(attempt("traverse", [1], (n) => n)).rejects.toThrow(
      "must be a Result, but is number",
    );
  });

  test.each([
    ["an async success", ok([1]).toAsync()],
    ["an async failure", err("e").toAsync()],
    ["a some", some([1])],
    ["none", none],
  ])("%s is not taken for the list that it may hold", async (_name, items) => {
    await expect(attempt("traverse", items, () => ok())).rejects.toThrow("Expected an array");
  });

  test("a million items overflow nothing", async () => {
    const numbers = Array.from({ length: 1e6 }, (_, n) => n + 1);
    expect((await from.all(numbers.map(ok))).value).toHaveLength(1e6);
    expect((await from.traverse(numbers, positive)).value.at(-1)).toBe(1e6);
    expect((await from.traverseAll(numbers, err)).error.message).toBe("1 (and 999999 more)");
  });
});

test("Result.all reads an iterable no further than its first failure, and names a promise", () => {
  function* source() {
    yield err("a");
    expect.unreachable();
  }
  expect(Result.all(source())).toEqual(err("a"));
  expect(() => Result.all([Promise.resolve(ok())])).toThrow("use AsyncResult");
});

test("AsyncResult.all and any do not wait for what no longer matters", async () => {
  const endless = new Promise(() => {});
  expect(await AsyncResult.all([endless, err("a").toAsync()])).toEqual(err("a"));
  expect(await AsyncResult.any([endless, Promise.resolve(ok(1))])).toEqual(ok(1));
  expect(
    await AsyncResult.all([
      err("a"),
      Promise.resolve().then(() => Promise.reject(new Error("late"))),
    ]),
  ).toEqual(err("a"));
});

test.each([
  [() => Result.all([1]), "is number: use traverse"],
  [() => Result.all([{ ok: true, value: 1 }]), "is object: use traverse"],
  [() => Result.all([ok(1), null]), "is null: use traverse"],
  [() => Result.all(new Array(1)), "is undefined: use traverse"],
  [() => Result.collect({ a: null }), "is null: use traverse"],
  [() => Result.any([some(1)]), "is an Option: use toResult"],
  [() => Result.partition([Promise.resolve(ok())]), "is a promise: await it"],
  [() => AsyncResult.all([1]), "is number: use traverse"],
  [
    () => Result.traverse([1], (n) => n),
    "What a step returns must be a Result, but is number: return ok",
  ],
])("the hint fits the mistake in %s", async (mistake, hint) => {
  await expect(async () => mistake()).rejects.toThrow(hint);
});

test("Option.all refuses a lone option", () => {
  expect(() => Option.all(some([none]))).toThrow("Expected an array");
});

test("a promise that is also an async iterable, as SDKs give for pages, is traversed", async () => {
  const pages = Object.assign(Promise.resolve(), {
    async *[Symbol.asyncIterator]() {
      yield 1;
    },
  });
  expect(await AsyncResult.traverse(pages, positive)).toEqual(ok([1]));
});
