import { setImmediate } from "node:timers/promises";
import { AsyncResult, err, ok, Result } from "@turnout/core";
import { describe, expect, test } from "vitest";

describe("sync", () => {
  test("fn passes arguments and `this`, unwraps, and is reusable", () => {
    const add = Result.fn(function* (a, b) {
      return ok(this.base + (yield* a) + (yield* b));
    });
    expect(add.call({ base: 1 }, ok(2), ok(3))).toEqual(ok(6));
    expect(add.call({ base: 1 }, err("a"), err("b"))).toEqual(err("a"));
  });

  test("leaving early runs every finally and disposal, and the first failure stands", () => {
    const log = [];
    const result = Result.gen(function* () {
      using resource = { [Symbol.dispose]: () => log.push("disposed") };
      try {
        try {
          yield* err("first");
          log.push("unreachable");
        } finally {
          log.push(yield* ok("inner"));
          yield* err("second");
        }
      } finally {
        log.push("outer");
      }
      return ok();
    });
    expect(result).toEqual(err("first"));
    expect(log).toEqual(["inner", "outer", "disposed"]);
  });

  test("mistakes are named", () => {
    expect(() =>
      Result.gen(function* () {
        return ok(yield ok(1));
      }),
    ).toThrow("must use yield* on a Result");
    expect(() =>
      Result.gen(function* () {
        return 1;
      }),
    ).toThrow("must be a Result, but is number");
    expect(() =>
      Result.gen(async function* () {
        return ok();
      }),
    ).toThrow("AsyncResult");
  });
});

describe("async", () => {
  test("takes results, async results and awaited promises", async () => {
    const sum = AsyncResult.fn(async function* (last) {
      return ok((yield* ok(1)) + (yield* ok(2).toAsync()) + (yield* await Promise.resolve(last)));
    });
    expect(await sum(ok(3)).map(String)).toEqual(ok("6"));
    expect(await sum(err("e"))).toEqual(err("e"));
  });

  test.each([
    ["a Result", err("e")],
    ["an AsyncResult", err("e").toAsync()],
  ])("leaving early on %s waits for async clean-up", async (_, failure) => {
    const log = [];
    const later = async (entry) => log.push(await setImmediate(entry));
    const result = await AsyncResult.gen(async function* () {
      await using resource = { [Symbol.asyncDispose]: () => later("disposed") };
      try {
        return ok(yield* failure);
      } finally {
        await later("finally");
      }
    });
    expect([result, log]).toEqual([err("e"), ["finally", "disposed"]]);
  });

  test("a rejection is thrown into the body, and rejects the run", async () => {
    let cleaned = false;
    const run = AsyncResult.gen(async function* () {
      try {
        return ok(yield* AsyncResult.from(Promise.reject(new Error("boom"))));
      } finally {
        cleaned = true;
      }
    });
    await expect(run).rejects.toThrow("boom");
    expect(cleaned).toBe(true);
  });
});
