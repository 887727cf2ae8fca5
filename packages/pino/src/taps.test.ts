import {
  AsyncResult,
  CancelledError,
  CombinedError,
  DependencyError,
  err,
  ok,
} from "@turnout/core";
import { logFailure, logResult } from "@turnout/pino";
import { pino } from "pino";
import { describe, expect, test, vi } from "vitest";
import { capture, LEVEL, OutOfStock, WithData } from "../test/harness.js";

const outOfStock = new OutOfStock({ sku: "A-1", left: 2 });

describe.each([
  ["a sync chain", (result) => result],
  ["an async chain", (result) => result.toAsync()],
])("on %s", (_name, chain) => {
  test("a success is logged at debug, without its value", async () => {
    const { logger, lines } = capture();
    const result = ok("secret");

    expect(await chain(result).finally(logResult(logger, "reserve"))).toBe(result);
    expect(lines).toEqual([
      { level: LEVEL.debug, msg: "reserve succeeded", operation: "reserve", outcome: "ok" },
    ]);
  });

  test("an expected failure is logged at warn, the same by both taps", async () => {
    const { logger, lines } = capture();
    const result = err(outOfStock.withContext({ orderId: 7 }));
    const after = await chain(result)
      .finally(logResult(logger, "reserve"))
      .tapErr(logFailure(logger, "reserve"));

    const line = {
      level: LEVEL.warn,
      msg: "reserve failed",
      operation: "reserve",
      outcome: "err",
      error: {
        type: "OutOfStock",
        code: "Stock.OutOfStock",
        kind: "conflict",
        message: "Only 2 of A-1 left",
        data: { sku: "A-1", left: 2 },
        context: { orderId: 7 },
      },
    };
    expect(after).toBe(result);
    expect(lines).toEqual([line, line]);
  });

  test("an unexpected failure is logged at error, with its cause's stack", async () => {
    const { logger, lines } = capture();
    const cause = new RangeError("Pool is empty");
    await chain(err(new DependencyError("No database", { cause }))).tapErr(
      logFailure(logger, "reserve"),
    );

    expect(lines).toMatchObject([
      { level: LEVEL.error, error: { causes: [{ type: "RangeError", stack: cause.stack }] } },
    ]);
  });

  test("logFailure says nothing of a success", async () => {
    const { logger, lines } = capture();
    await chain(ok()).tapErr(logFailure(logger, "reserve"));
    expect(lines).toEqual([]);
  });

  test("a failing logger never changes a result", async () => {
    const write = vi.fn(() => expect.unreachable());
    const logger = pino({ level: "debug" }, { write });

    for (const result of [ok(1), err(outOfStock)]) {
      const tapped = chain(result).finally(logResult(logger, "a")).tapErr(logFailure(logger, "a"));
      expect(await tapped).toBe(result);
    }
    expect(write).toHaveBeenCalledTimes(3);
  });
});

test("a throw in an async chain is logged, and still rejects", async () => {
  const { logger, lines } = capture();
  const bug = new Error("Bug");

  await expect(
    AsyncResult.from(Promise.reject(bug)).finally(logResult(logger, "reserve")),
  ).rejects.toBe(bug);
  expect(lines).toEqual([
    { level: LEVEL.error, msg: "reserve threw", operation: "reserve", outcome: "thrown" },
  ]);
});

test.each([
  ["a cancellation", new CancelledError("Gone"), "warn", "cancelled"],
  ["expected members", new CombinedError([outOfStock, outOfStock]), "warn", "err"],
  ["an unexpected member", new CombinedError([outOfStock, new Error("Bug")]), "error", "err"],
  ["a string", "no luck", "error", "err"],
  ["undefined", undefined, "error", "err"],
])("the level and outcome for %s", (_name, error, level, outcome) => {
  const { logger, lines } = capture();
  err(error).finally(logResult(logger, "reserve"));
  expect(lines).toMatchObject([{ level: LEVEL[level], outcome }]);
});

test("a result's metadata and notes are logged", () => {
  const { logger, lines } = capture();
  const log = logResult(logger.child({ requestId: "r1" }), "reserve");
  ok().withMetadata({ rows: 2n }).withNote("From cache").finally(log);
  err(outOfStock).withMetadata({ attempt: 3 }).finally(log);

  expect(lines).toMatchObject([
    { requestId: "r1", metadata: { rows: "2" }, notes: ["From cache"] },
    { requestId: "r1", metadata: { attempt: 3 } },
  ]);
});

test("nothing is serialised for a level that is off", () => {
  const { logger, lines } = capture({ level: "error" });
  const toJSON = vi.fn();
  const log = logFailure(logger, "reserve");

  log(new WithData({ toJSON }));
  expect(toJSON).not.toHaveBeenCalled();
  logger.level = "warn";
  log(new WithData({ toJSON }));
  expect(toJSON).toHaveBeenCalledOnce();
  expect(lines).toHaveLength(1);
});

test("a missing logger or name is refused when the tap is made", () => {
  const { logger } = capture();
  expect(() => logResult("reserve", logger)).toThrow(/logResult takes a pino logger first/);
  expect(() => logFailure(undefined, "reserve")).toThrow(TypeError);
  expect(() => logFailure(logger)).toThrow(/logFailure needs the operation's name/);
});
