import { SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { AsyncResult, err, NotFoundError, ok } from "@turnout/core";
import { recordResult } from "@turnout/otel";
import { expect, test } from "vitest";
import { registerSdk } from "../test/sdk.js";

const { UNSET, ERROR } = SpanStatusCode;
const failure = err(new NotFoundError("No such user"));
const tracer = () => trace.getTracer("test");

test("it records on the active span, from a sync or an async chain, and leaves it open", async () => {
  registerSdk();
  for (const chain of [failure, failure.toAsync()]) {
    await tracer().startActiveSpan("find", async (span) => {
      expect(await chain.finally(recordResult)).toBe(failure);
      expect(span.attributes["error.type"]).toBe("NotFound");
      expect(span.status.code).toBe(ERROR);
      expect(span.ended).toBe(false);
    });
  }
});

test("it records on a given span in place of the active one", () => {
  registerSdk();
  const given = tracer().startSpan("given");
  tracer().startActiveSpan("active", (active) => {
    recordResult(ok(), given);
    expect(active.attributes).toEqual({});
  });
  expect(given.attributes).toEqual({ "turnout.outcome": "ok" });
  expect(given.status.code).toBe(UNSET);
});

test("a client's failure leaves unset the status of a server span that others made", () => {
  registerSdk();
  const span = tracer().startSpan("GET", { kind: SpanKind.SERVER });
  recordResult(failure, span);
  expect([span.status.code, span.attributes["error.type"]]).toEqual([UNSET, "NotFound"]);
});

test("a throw in the chain marks the span", async () => {
  registerSdk();
  await tracer().startActiveSpan("find", async (span) => {
    const chain = AsyncResult.from(Promise.reject(new Error("Bug"))).finally(recordResult);
    await expect(chain).rejects.toThrow("Bug");
    expect(span.status.code).toBe(ERROR);
    expect(span.attributes).toEqual({ "turnout.outcome": "thrown", "error.type": "_OTHER" });
  });
});

test("a forgotten await is named", () => {
  expect(() => recordResult(failure.toAsync())).toThrow(/takes a Result: await it/);
});
