import { SpanStatusCode } from "@opentelemetry/api";
import { NotFoundError, ok, UnavailableError } from "@turnout/core";
import { recordEvent, withSpanSync } from "@turnout/otel";
import { expect, test } from "vitest";
import { registerSdk } from "../test/sdk.js";

const retried = {
  type: "retry.scheduled",
  name: "stock",
  level: "warn",
  error: new UnavailableError("Host 7 is down"),
  fields: { attempt: 1, key: "user 7" },
};
const finished = {
  type: "feature.finished",
  name: "orders.place",
  level: "info",
  outcome: "ok",
  durationMs: 1500,
  fields: {},
};
const inSpan = (event) => withSpanSync("outer", () => ok(recordEvent(event)));

test("a retried failure is a span event, and does not mark the enclosing span", () => {
  const { spans } = registerSdk();
  inSpan(retried);

  const [{ status, attributes, events }] = spans();
  expect(status).toEqual({ code: SpanStatusCode.UNSET });
  expect(attributes).toEqual({ "turnout.outcome": "ok" });
  expect(events).toMatchObject([
    {
      name: "retry.scheduled",
      attributes: { "error.type": "Unavailable", "turnout.fields.attempt": 1 },
    },
  ]);
});

test("events are counted outside any span, without their fields or messages", async () => {
  const { points } = registerSdk();
  recordEvent(retried);
  recordEvent(retried);

  const attributes = {
    "turnout.operation": "stock",
    "turnout.event": "retry.scheduled",
    "error.type": "Unavailable",
    "turnout.error.kind": "unavailable",
  };
  expect(await points("turnout.events")).toEqual([{ attributes, value: 2 }]);
  expect(await points("turnout.operation.outcomes")).toEqual([]);
});

test("an event that closes a piece of work gives an outcome and a duration", async () => {
  const { points } = registerSdk();
  recordEvent(finished);
  recordEvent({ ...finished, error: new Error("A side effect failed") });
  recordEvent({ ...finished, outcome: "err", error: new NotFoundError("No user 7") });

  const subject = { "turnout.operation": "orders.place", "turnout.event": "feature.finished" };
  const failure = { "error.type": "NotFound", "turnout.error.kind": "not-found" };
  expect(await points("turnout.operation.outcomes")).toEqual([
    { attributes: { ...subject, "turnout.outcome": "ok" }, value: 2 },
    { attributes: { ...subject, "turnout.outcome": "err", ...failure }, value: 1 },
  ]);
  const durations = await points("turnout.operation.duration");
  expect(durations.map(({ value }) => value.sum)).toEqual([3, 1.5]);
});

function attributesFor(fields) {
  const { spans } = registerSdk();
  inSpan({ ...finished, fields });
  const entries = Object.entries(spans()[0].events[0].attributes);
  return Object.fromEntries(
    entries.flatMap(([key, value]) =>
      key.startsWith("turnout.fields.") ? [[key.slice("turnout.fields.".length), value]] : [],
    ),
  );
}

test("fields are flattened, and what an attribute cannot hold is left out", () => {
  const cycle = { id: 1n };
  cycle.self = cycle;
  const fields = { cycle, at: new Date(0), skus: ["A"], mixed: [1, "a"], map: new Map(), no: null };

  expect(attributesFor(fields)).toEqual({
    "cycle.id": "1",
    "cycle.self.id": "1",
    at: "1970-01-01T00:00:00.000Z",
    skus: ["A"],
  });
});

test("fields are bounded", () => {
  const many = Object.fromEntries(Array.from({ length: 500 }, (_item, n) => [`f${n}`, n]));
  const attributes = attributesFor({ text: "x".repeat(5000), list: Array(500).fill(1), ...many });

  expect(Object.keys(attributes)).toHaveLength(100);
  expect([attributes.text.length, attributes.list.length]).toEqual([1001, 20]);
});
