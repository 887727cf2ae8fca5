import { EventEmitter } from "node:events";
import { SpanStatusCode, trace } from "@opentelemetry/api";
import { DependencyError, err, NotFoundError, ok } from "@turnout/core";
import { recordProblem, recordResult, traceRequests, withSpanSync } from "@turnout/otel";
import { expect, test } from "vitest";
import { registerSdk } from "../test/sdk.js";

const { UNSET, ERROR } = SpanStatusCode;

/** Runs a handler inside a server span and one other, and gives the two. */
function spansOf(handler, attributes) {
  const { spans } = registerSdk();
  const response = new EventEmitter();
  traceRequests()({ method: "GET", url: "/", headers: {} }, response, () =>
    trace
      .getTracer("test")
      .startActiveSpan("inner", { attributes }, (span) => (handler(), span.end())),
  );
  response.emit("close");
  const [inner, server] = spans();
  return { inner, server };
}

test("a throw goes on the server span, whichever span is active", () => {
  const { inner, server } = spansOf(() => recordProblem(new TypeError("Bug")));

  expect(server).toMatchObject({
    status: { code: ERROR, message: "Bug" },
    attributes: { "error.type": "TypeError" },
    events: [{ attributes: { "exception.stacktrace": expect.stringContaining("record-problem") } }],
  });
  expect([inner.status.code, inner.events]).toEqual([UNSET, []]);
});

test("a failure that recordResult has met too has one exception", () => {
  const error = new DependencyError("Down", { cause: new Error("Refused") });
  const { server } = spansOf(() => (recordResult(err(error)), recordProblem(error)), {
    "express.type": "x",
  });

  expect(server.attributes).toMatchObject({
    "error.type": "Dependency",
    "turnout.error.kind": "dependency",
  });
  expect(server.events).toMatchObject([{ attributes: { "exception.message": "Refused" } }]);
});

test("an expected failure in the user's own span fails that span, and leaves the server's alone", () => {
  const { inner, server } = spansOf(() => recordResult(err(new NotFoundError())));
  expect([inner.status.code, server.status.code]).toEqual([ERROR, UNSET]);
  expect(server.attributes["error.type"]).toBeUndefined();
});

test("outside a known request it takes the active span, and outside any does nothing", () => {
  const { spans } = registerSdk();
  recordProblem(new Error("Lost"));
  withSpanSync("serve", () => ok(recordProblem(new Error("Bug"))));
  expect(spans()).toMatchObject([{ status: { code: ERROR, message: "Bug" } }]);
});
