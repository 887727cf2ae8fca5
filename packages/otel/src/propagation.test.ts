import { SpanKind } from "@opentelemetry/api";
import { ok } from "@turnout/core";
import { currentSpanId, currentTraceId, traceHeaders, withSpanSync } from "@turnout/otel";
import { expect, test } from "vitest";
import { PARENT_ID, registerSdk, TRACE_ID, traceparent } from "../test/sdk.js";

const read = () => ok({ traceId: currentTraceId(), headers: traceHeaders() });

test("the trace id and headers are the active span's, and absent outside one", () => {
  const { spans } = registerSdk();
  const { value } = withSpanSync("call", read);

  const { traceId, spanId } = spans()[0].spanContext();
  expect(value).toEqual({ traceId, headers: { traceparent: `00-${traceId}-${spanId}-01` } });
  expect(read().value).toEqual({ traceId: undefined, headers: {} });
});

test.each([
  ["a record", { traceparent, baggage: "tenant=7" }],
  ["a record in any case, with lists", { TraceParent: [traceparent], Baggage: "tenant=7" }],
  ["web Headers", new Headers({ traceparent, baggage: "tenant=7" })],
])("a trace is continued in a server span from %s", (_name, headers) => {
  const { spans } = registerSdk();
  const { value } = withSpanSync("serve", read, { headers });

  expect(value).toMatchObject({ traceId: TRACE_ID, headers: { baggage: "tenant=7" } });
  expect(spans()).toMatchObject([
    { kind: SpanKind.SERVER, parentSpanContext: { spanId: PARENT_ID, isRemote: true } },
  ]);
});

test.each([{}, { traceparent: "00-nonsense" }, { forEach: "a header like any other" }])(
  "the headers %o start a new trace, whatever span is active",
  (headers) => {
    const { spans } = registerSdk();
    withSpanSync("earlier", () => withSpanSync("take", read, { headers, kind: SpanKind.CONSUMER }));

    const [take, earlier] = spans();
    expect(take.kind).toBe(SpanKind.CONSUMER);
    expect(take.spanContext().traceId).not.toBe(earlier.spanContext().traceId);
  },
);

test("a trace that is not sampled still has its id", () => {
  const { spans } = registerSdk();
  const headers = { traceparent: traceparent.replace(/01$/, "00") };

  expect(withSpanSync("serve", read, { headers }).value.traceId).toBe(TRACE_ID);
  expect(spans()).toEqual([]);
});

test("the span id is the innermost span's, and absent outside one", () => {
  const { spans } = registerSdk();
  const { value } = withSpanSync("outer", () => withSpanSync("inner", () => ok(currentSpanId())));
  expect([value, currentSpanId()]).toEqual([spans()[0].spanContext().spanId, undefined]);
});
