// Turnout among the software that a running service already has. The apps are in test/production.
import { once } from "node:events";
import { createServer } from "node:http";
import { SpanKind, SpanStatusCode } from "@opentelemetry/api";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { launch } from "../test/production/launch.js";
import { WITHHELD } from "../test/serve.js";

const ORIGIN = "https://shop.example";
const ERROR_LEVEL = 50;

const upstreamCalls = [];
const upstream = createServer((request, response) => {
  upstreamCalls.push(request.headers);
  response.writeHead(404, { "content-type": "application/json" }).end('{"message":"No such key"}');
});
beforeAll(() => once(upstream.listen(0, "127.0.0.1"), "listening"));
afterAll(() => upstream.close().closeAllConnections());

/** Sends one request, checks what holds for every outcome, and gives all that was recorded of it. */
async function exchange(app, path, init) {
  const headers = { origin: ORIGIN, ...init?.headers };
  const response = await fetch(app.url + path, { ...init, headers });
  const body = await response.json();

  const seen = { spans: [], lines: [], events: [] };
  const collect = async () => {
    for (const [name, items] of Object.entries(await app.drain())) seen[name].push(...items);
    return seen.spans.find(({ kind }) => kind === SpanKind.SERVER);
  };
  const server = await vi.waitUntil(collect, { timeout: 20_000, interval: 5 });
  await collect();

  expect(response.headers.get("access-control-allow-origin")).toBe(ORIGIN);
  expect(response.headers.get("x-content-type-options")).toBe("nosniff");
  expect(server.attributes["http.response.status_code"]).toBe(response.status);
  // Fastify's own error handler, which the twins have, writes a line too.
  const isTwin = /^\/(plain|delegated)\//.test(path);
  const logged = seen.lines.filter(({ res }) => res).map(({ res }) => res.statusCode);
  expect(isTwin ? logged.slice(-1) : logged).toEqual([response.status]);
  expect(JSON.stringify([body, seen.lines, seen.spans])).not.toContain("secret-token");
  if (!response.ok && !isTwin)
    expect(body).toMatchObject({ status: response.status, traceId: server.traceId });

  return {
    ...seen,
    response,
    body,
    server,
    failedSpans: seen.spans.filter(({ status }) => status.code === SpanStatusCode.ERROR),
    // pino-http has the error under `err`, and `logProblems` under `error`.
    logged: seen.lines
      .filter(({ level }) => level >= ERROR_LEVEL)
      .map((line) => line.err ?? line.error),
    // For each event, its exception and then the causes.
    captured: seen.events.map(({ exception }) => exception.values.toReversed()),
  };
}

const exceptionsOf = (span) => span.events.map(({ attributes }) => attributes);
const functionsOf = ({ stacktrace }) => stacktrace.frames.map((frame) => frame.function).join();
const IN_HANDLER = expect.stringContaining("buggyHandler");

describe.each(["Express 4", "Express 5", "Fastify 5", "Fastify 5 with @fastify/otel"])(
  "on %s",
  (appName) => {
    let app;
    beforeAll(async () => {
      app = await launch(appName, `http://127.0.0.1:${upstream.address().port}`);
      return app.stop;
    });

    describe.each(["handler", "mounted"])("/%s", (way) => {
      const get = (name) => exchange(app, `/${way}/${name}/7`);

      test("a success is compressed, and alarms nobody", async () => {
        const { response, body, server, failedSpans, logged, captured } = await get("success");

        expect([response.status, body.text.length]).toEqual([200, 2600]);
        expect(response.headers.get("content-encoding")).toMatch(/gzip|br/);
        // Only a framework's instrumentation can tell the span its route.
        expect(server.name).toBe(appName === "Fastify 5" ? "GET" : `GET /${way}/success/:id`);
        expect([failedSpans, logged, captured]).toEqual([[], [], []]);
      });

      test("an expected failure has its code on the server span, and alarms nobody", async () => {
        const { body, server, failedSpans, logged, captured } = await get("expected");

        expect(body).toMatchObject({ status: 404, code: "NotFound", detail: "No such order" });
        expect(server.attributes).toMatchObject({
          "error.type": "NotFound",
          "turnout.outcome": "err",
        });
        expect([failedSpans, logged, captured]).toEqual([[], [], []]);
      });

      test("a server failure is withheld, and each monitor gets it once with its code and kind", async () => {
        const { body, server, logged, captured } = await get("failure");

        expect(body).toMatchObject({ status: 503, code: "Payments.Down", detail: WITHHELD });
        expect(logged).toMatchObject([
          { code: "Payments.Down", kind: "unavailable", causes: [{ message: "Refused" }] },
        ]);
        expect(server.status.code).toBe(SpanStatusCode.ERROR);
        expect(server.attributes["turnout.error.kind"]).toBe("unavailable");
        expect(exceptionsOf(server)).toMatchObject([{ "exception.message": "Refused" }]);
        expect(captured).toMatchObject([
          [
            {
              type: "PaymentsDown",
              value: expect.stringMatching(/not answering.*Payments\.Down.*unavailable/),
            },
            { value: "Refused" },
          ],
        ]);
      });

      test("another service's 404 is our 502, and that service gets one trace", async () => {
        const { body, spans, logged, captured } = await get("upstream");
        const { traceId, spanId } = spans.find(({ kind }) => kind === SpanKind.CLIENT);

        expect(body.status).toBe(502);
        expect(upstreamCalls.at(-1).traceparent).toBe(`00-${traceId}-${spanId}-01`);
        expect(logged).toMatchObject([{ code: "Http.Status" }]);
        expect(captured).toMatchObject([[{ type: "HttpStatusError" }]]);
      });

      test.each([
        ["throws", "TypeError"],
        ["rejects", "TypeError"],
        ["unwraps", "NotFoundError"],
      ])("a handler that %s is a 500, and each monitor gets the stack once", async (name, type) => {
        const { body, server, logged, captured } = await get(name);

        expect(body).toMatchObject({ status: 500, code: "Unexpected", detail: WITHHELD });
        expect(logged).toMatchObject([{ type, stack: IN_HANDLER }]);
        expect(server.status.code).toBe(SpanStatusCode.ERROR);
        expect(exceptionsOf(server)).toMatchObject([
          { "exception.type": type, "exception.stacktrace": IN_HANDLER },
        ]);
        expect(captured).toMatchObject([[{ type }]]);
        expect(functionsOf(captured[0][0])).toEqual(IN_HANDLER);
      });
    });

    test.each([
      ["success", 0],
      ["expected", 0],
      ["failure", 1],
      ["bug", 1],
    ])("delegate reports what the plain route does: %s", async (name, events) => {
      const reportOf = async (way) => {
        // Sentry drops an event that repeats the one before it.
        await exchange(app, "/handler/throws/7");
        const { response, body, spans, lines, captured } = await exchange(app, `/${way}/${name}`);
        const messagesOf = (span) => exceptionsOf(span).map((one) => one["exception.message"]);
        return {
          answer: [response.status, body],
          // @fastify/otel's span of the handler has ended by the time that its result is opened.
          spans: spans
            .filter(({ attributes }) => attributes["fastify.type"] !== "request-handler")
            .map((span) => [span.kind, span.status, messagesOf(span)]),
          exceptions: new Set(spans.flatMap(messagesOf)),
          lines: lines.map(({ level, msg, err }) => [level, msg, err?.code]),
          captured: captured.map((chain) => chain.map(({ value }) => value)),
        };
      };
      const plain = await reportOf("plain");
      expect(await reportOf("delegated")).toEqual(plain);
      expect(plain.captured).toHaveLength(events);
    });

    test("a ForbiddenError that middleware passes on is a 403, and no event", async () => {
      const { body, server, logged, captured } = await exchange(app, "/admin");

      expect(body).toMatchObject({ status: 403, code: "Forbidden" });
      expect([server.status.code, logged, captured]).toEqual([SpanStatusCode.UNSET, [], []]);
    });

    const upload = (bytes, headers) => {
      const body = new FormData();
      body.set("file", new Blob([new Uint8Array(bytes)]), "a.bin");
      return exchange(app, "/upload", { method: "POST", body, headers });
    };

    test("uploads add up in a session", async () => {
      const { response } = await upload(10);
      const [cookie] = response.headers.get("set-cookie").split(";");
      expect((await upload(5, { cookie })).body).toEqual({ total: 15 });
    });

    test("a file over the limit is a 413", async () => {
      const { body, server, logged } = await upload(5000);
      expect([body.status, server.status.code, logged]).toEqual([413, SpanStatusCode.UNSET, []]);
    });
  },
);
