import { once } from "node:events";
import { createServer } from "node:http";
import { SpanKind } from "@opentelemetry/api";
import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
import { ok } from "@turnout/core";
import { traceHeaders, withSpan } from "@turnout/otel";
import { expect, onTestFinished, test } from "vitest";
import { registerSdk, TRACE_ID, traceparent } from "../test/sdk.js";

const incoming = { traceparent, tracestate: "vendor=1", baggage: "tenant=7" };

/** The headers that a server gets from `fetch`. */
async function received(headersOf) {
  const server = createServer((req, res) => res.end(JSON.stringify(req.headers)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const call = async () => {
    const url = `http://127.0.0.1:${server.address().port}`;
    return ok(await (await fetch(url, { headers: headersOf() })).json());
  };
  return withSpan("call", call, { headers: incoming }).unwrap();
}

function instrument() {
  const instrumentation = new UndiciInstrumentation();
  onTestFinished(() => instrumentation.disable());
}

// Only the first can subscribe before `traceHeaders` does. The production suite holds that order too.
test.each(["first", "later"])(
  "with the instrumentation enabled %s, each header is sent once",
  async () => {
    const { spans } = registerSdk();
    instrument();
    const headers = await received(traceHeaders);

    const { spanId } = spans()
      .find(({ kind }) => kind === SpanKind.CLIENT)
      .spanContext();
    expect(headers).toMatchObject({ ...incoming, traceparent: `00-${TRACE_ID}-${spanId}-01` });
  },
);

test("baggage of the caller's own is kept beside the instrumentation's", async () => {
  registerSdk();
  instrument();
  const headers = await received(() => ({ ...traceHeaders(), baggage: "own=1" }));
  expect(headers.baggage).toBe("own=1, tenant=7");
});

test("without an instrumentation, the headers go as they are", async () => {
  const { spans } = registerSdk();
  const headers = await received(traceHeaders);
  expect(headers.traceparent).toBe(`00-${TRACE_ID}-${spans()[0].spanContext().spanId}-01`);
});
