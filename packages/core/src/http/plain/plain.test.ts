import { inspect } from "node:util";
import {
  CombinedError,
  DependencyError,
  RateLimitedError,
  UnavailableError,
  ValidationError,
  defineError,
  err,
  isTransient,
  none,
  ok,
  some,
} from "@turnout/core";
import { HttpStatusError, created, fromPlain, toPlain, toProblem } from "@turnout/core/http";
import { afterEach, describe, expect, test, vi } from "vitest";
import { OutOfStock, SoldOut, outOfStock } from "../../../test/errors.js";

const SECRET = "postgres://admin:hunter2@db";
const broken = () => new DependencyError(SECRET);
const quietly = { onError() {} };
const viaJson = (plain) => JSON.parse(JSON.stringify(plain));

afterEach(() => vi.restoreAllMocks());

describe("toPlain", () => {
  test("gives a success its value, and a failure its problem", () => {
    expect(toPlain(ok({ id: 1 }))).toStrictEqual({ ok: true, value: { id: 1 } });
    expect(toPlain(ok())).toStrictEqual({ ok: true, value: undefined });
    expect(toPlain(err(outOfStock()))).toStrictEqual({ ok: false, error: toProblem(outOfStock()) });
  });

  test("takes the options of toProblem", () => {
    const options = { statusByKind: { conflict: 400 }, typeBase: "urn:shop:", traceId: "t1" };
    expect(toPlain(err(outOfStock()), options).error).toEqual(toProblem(outOfStock(), options));
    expect(() => toPlain(ok(1), { maxIssues: 0 })).toThrow(/maxIssues/);
  });

  test.each([
    ["a server's error", broken(), "Dependency"],
    ["a native error", new Error(SECRET), "Unexpected"],
    ["a string", SECRET, "Unexpected"],
    ["a member of a combined error", new CombinedError([outOfStock(), broken()]), "Combined"],
  ])("withholds %s", (_, error, code) => {
    const plain = toPlain(err(error), quietly);
    expect(plain.error.code).toBe(code);
    expect(JSON.stringify(plain)).not.toContain(SECRET);
  });

  test("withholds errors wherever a success holds them", () => {
    class Report {
      last = err(broken());
    }
    const problem = toProblem(broken());
    const failed = { ok: false, error: problem };
    const held = {
      list: [ok(err(broken()))],
      map: new Map([[broken(), err(broken())]]),
      set: new Set([some(broken())]),
      instance: new Report(),
      custom: { toJSON: () => err(broken()) },
    };
    expect(toPlain(ok(held)).value).toEqual({
      list: [{ ok: true, value: failed }],
      map: new Map([[problem, failed]]),
      set: new Set([problem]),
      instance: { last: failed },
      custom: failed,
    });
    expect(held.list[0].value.error.message).toBe(SECRET);
  });

  test.each([
    ["a list", (held) => [held]],
    ["an option", some],
    ["a result", ok],
  ])("looks into a map that is inside %s", (_, hold) => {
    const { value } = toPlain(ok(hold(new Map([["A-1", broken()]]))));
    expect(inspect(value, { depth: null })).toMatch(/'A-1' => {\s+type: 'about:blank'/);
  });

  class Holder {
    constructor(held) {
      this.held = held;
    }
  }
  class Summarised extends Holder {
    toJSON() {
      return "a summary";
    }
  }

  test.each([
    ["a map in an instance", () => new Holder(new Map([["A-1", broken()]]))],
    ["a key in an instance", () => new Holder(new Map([[new Error(SECRET), 1]]))],
    ["a set in nested instances", () => new Holder([new Holder(new Set([err(broken())]))])],
    ["a map from toJSON", () => ({ toJSON: () => new Map([["A-1", broken()]]) })],
    ["a member that toJSON leaves out", () => new Summarised(broken())],
  ])("withholds an error from structuredClone, in %s", (_, make) => {
    const cloned = structuredClone(toPlain(ok(make())));
    expect(inspect(cloned, { depth: null })).not.toContain(SECRET);
  });

  test("copies a circular instance only if it holds something to convert", () => {
    const holder = new Holder(new Map());
    holder.held.set("self", holder);
    expect(toPlain(ok(holder)).value).toBe(holder);
    holder.held.set("count", some(1));
    const { value } = toPlain(ok(holder));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(value.held.get("self")).toBe(value);
    expect(value.held.get("count")).toBe(1);
  });

  test("makes an option its value or null, and leaves the rest to the framework", () => {
    const rich = { at: new Date(0), bytes: new Uint8Array(1), big: 1n, url: new URL("a:b") };
    const { value } = toPlain(ok({ ...rich, a: some(1), b: none, c: some(undefined) }));
    expect(value).toStrictEqual({ ...rich, a: 1, b: null, c: null });
  });

  test("gives ordinary objects, and keeps circles and a key named __proto__", () => {
    const row = Object.assign(Object.create(null), { note: none });
    row.self = row;
    const { value } = toPlain(ok(row));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(value.self).toBe(value);

    const text = '{"__proto__":{"admin":true}}';
    const odd = toPlain(ok(JSON.parse(text))).value;
    expect([JSON.stringify(odd), odd.admin]).toEqual([text, undefined]);
  });

  test.each([
    ["an AsyncResult", ok(1).toAsync(), /is a promise: await it/],
    ["a look-alike of a result", { ok: true, value: 1 }, /must be a Result/],
    ["a nested AsyncResult", ok({ later: err(broken()).toAsync() }), /holds a promise/],
    ["a Reply", ok(created(1, "/orders/1")), /Reply's status and headers/],
  ])("refuses to send %s", (_, given, message) => {
    expect(() => toPlain(given)).toThrow(message);
  });

  test("logs the real error from 500 up, unless onError takes it", () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const onError = vi.fn();
    const error = new Error(SECRET);
    toPlain(err(outOfStock()));
    toPlain(err(outOfStock()), { onError });
    const plain = toPlain(err(error), { onError });
    expect(onError.mock.calls).toEqual([[error, { problem: plain.error }]]);
    expect(logged).not.toHaveBeenCalled();

    toPlain(err(error));
    expect(logged.mock.calls.join()).toContain(SECRET);
  });

  test("logs both errors when onError fails", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    toPlain(err(broken()), { onError: () => Promise.reject(new Error("No sink")) });
    await vi.waitFor(() => expect(logged).toHaveBeenCalledTimes(2));
    expect(logged.mock.calls.join()).toMatch(/hunter2.*onError option threw.*No sink/s);
  });
});

describe("fromPlain", () => {
  const send = (result, errors = undefined) =>
    fromPlain(viaJson(toPlain(result, quietly)), { errors });

  test("gives back a success, even one whose value JSON dropped", () => {
    expect(send(ok({ id: 1 }))).toEqual(ok({ id: 1 }));
    expect(send(ok())).toEqual(ok());
  });

  test("revives the listed classes, with their dates and issues", () => {
    class Late extends defineError("Test.Late", {
      kind: "conflict",
      message: (data: { dueAt: Date }) => `Due in ${data.dueAt.getUTCFullYear()}`,
    }) {}
    const invalid = new ValidationError([{ path: ["lines", 0], message: "Required" }]);
    for (const sent of [outOfStock(), new Late({ dueAt: new Date(0) }), invalid]) {
      const { error } = send(err(sent), [OutOfStock, Late, ValidationError]);
      expect(error).toBeInstanceOf(sent.constructor);
      expect([error.message, error.data]).toEqual([sent.message, sent.data]);
    }
  });

  test("makes any other failure an HttpStatusError, transient if the real one was", () => {
    const { error } = send(err(new SoldOut()), [OutOfStock]);
    expect(error).toBeInstanceOf(HttpStatusError);
    expect([error.data.problem.code, isTransient(error)]).toEqual(["Stock.SoldOut", false]);
    expect(isTransient(send(err(new UnavailableError())).error)).toBe(true);
  });

  test("keeps how long to wait", () => {
    const limited = (retryAfterMs) => err(new RateLimitedError("Slow down", { retryAfterMs }));
    expect(send(limited(1500), [RateLimitedError]).error.retryAfterMs).toBe(1500);
    expect(send(limited(1500)).error.retryAfterMs).toBe(1500);
    expect(
      fromPlain({ ok: false, error: { retryAfterMs: "soon" } }).error.retryAfterMs,
    ).toBeUndefined();
    expect(toPlain(ok([limited(1500).error])).value[0].retryAfterMs).toBe(1500);
    expect(toPlain(limited(Infinity)).error).not.toHaveProperty("retryAfterMs");
  });

  test.each([[null], [[]], [{ ok: "true" }], [{ ok: false }], [{ error: {} }]])(
    "never takes %j for a result",
    (given) => expect(() => fromPlain(given)).toThrow(/takes { ok, value } or { ok, error }/),
  );

  test("says to await a promise", () => {
    expect(() => fromPlain(Promise.resolve(toPlain(ok())))).toThrow(/a promise: await it/);
  });
});

describe("instances that share what they hold", () => {
  class Row {
    constructor(table) {
      this.table = table;
    }
  }
  const rowsOf = (table) => Array.from({ length: 50 }, () => new Row(table));

  test("have it searched once", () => {
    let reads = 0;
    const rows = rowsOf({
      get name() {
        return `read ${++reads} times`;
      },
    });
    expect(toPlain(ok(rows)).value[49]).toBe(rows[49]);
    expect(reads).toBe(1);
  });

  test("all have an error in it withheld", () => {
    const { value } = toPlain(ok(rowsOf({ failure: new Error("secret") })));
    expect(value.map(({ table }) => table.failure.status)).toEqual(Array(50).fill(500));
  });
});
