import { UnavailableError } from "@turnout/core";
import { logEvents } from "@turnout/pino";
import { expect, test } from "vitest";
import { capture, LEVEL } from "../test/harness.js";

const finished = {
  type: "feature.finished",
  name: "orders.place",
  level: "info",
  outcome: "ok",
  durationMs: 12.5,
  fields: { traceId: "abc", stageMs: { execute: 12 } },
};

test("a wide event is one line", () => {
  const { logger, lines } = capture({ base: {}, name: "orders" });
  logEvents(logger)(finished);

  expect(lines).toEqual([
    {
      level: LEVEL.info,
      name: "orders",
      msg: "orders.place: feature.finished",
      event: "feature.finished",
      operation: "orders.place",
      outcome: "ok",
      durationMs: 12.5,
      traceId: "abc",
      fields: finished.fields,
    },
  ]);
});

test.each(["debug", "info", "warn", "error"])("a policy event keeps its level, %s", (level) => {
  const { logger, lines } = capture();
  const error = new UnavailableError("Down");
  logEvents(logger)({
    type: "retry.scheduled",
    name: "stock",
    level,
    error,
    fields: { attempt: 1 },
  });

  expect(lines).toEqual([
    {
      level: LEVEL[level],
      msg: "stock: retry.scheduled",
      event: "retry.scheduled",
      operation: "stock",
      error: {
        type: "UnavailableError",
        code: "Unavailable",
        kind: "unavailable",
        message: "Down",
      },
      fields: { attempt: 1 },
    },
  ]);
});

test("fields are plain, can be redacted, and cannot pose as pino's own keys", () => {
  const { logger, lines } = capture({ redact: ["fields.user.email"] });
  const fields = {
    level: 60,
    msg: "fake",
    err: new Error("Inner"),
    user: { id: 1n, email: "a@b" },
  };
  logEvents(logger)({ ...finished, fields });

  expect(lines).toMatchObject([
    {
      level: LEVEL.info,
      msg: "orders.place: feature.finished",
      fields: { err: { message: "Inner" }, user: { id: "1", email: "[Redacted]" } },
    },
  ]);
});

test("fields are bounded", () => {
  const { logger, written } = capture();
  const rows = Array(100).fill(Array(100).fill("x".repeat(100)));
  logEvents(logger)({ ...finished, fields: { rows } });
  expect(written[0].length).toBeLessThan(18_000);
});

test("a failing logger is survived, and a missing one refused", () => {
  const { logger } = capture({ mixin: () => expect.unreachable() });
  expect(() => logEvents(logger)(finished)).not.toThrow();
  expect(() => logEvents(finished)).toThrow(/logEvents takes a pino logger/);
});
