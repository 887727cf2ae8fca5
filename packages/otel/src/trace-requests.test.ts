import { once } from "node:events";
import { SpanKind, SpanStatusCode } from "@opentelemetry/api";
import { DependencyError, err, NotFoundError, ok } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { currentTraceId, recordResult, traceHeaders, traceRequests, withSpan } from "@turnout/otel";
import express from "express";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PARENT_ID, registerSdk, TRACE_ID, traceparent } from "../test/sdk.js";

const { UNSET, ERROR } = SpanStatusCode;
const problemFor = (error) => toProblem(error, { traceId: currentTraceId() });

function originOf(server) {
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

async function serveExpress(handler) {
  const orders = express.Router().post("/:id", async (_req, res) => {
    res.json((await handler()) ?? null);
  });
  const server = express()
    .use(traceRequests(), express.json())
    .use("/orders", orders)
    .use((error, _req, res, _next) => res.status(problemFor(error).status).json(problemFor(error)))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  return originOf(server);
}

async function serveFastify(handler) {
  const app = Fastify()
    .addHook("onRequest", traceRequests())
    .post("/orders/:id", async () => JSON.stringify((await handler()) ?? null))
    .setErrorHandler((error, _request, reply) => {
      reply.code(problemFor(error).status).send(problemFor(error));
    });
  await app.listen({ port: 0, host: "127.0.0.1" });
  return originOf(app.server);
}

async function post(url, headers = {}, init = {}) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    // Large enough to arrive in several chunks, which is where a context gets lost.
    body: JSON.stringify({ padding: "x".repeat(90_000) }),
    ...init,
  });
  return response.json();
}

/** A server span ends a moment after its client has the response. */
const ended = (spans, count) =>
  vi.waitUntil(() => spans().length === count && spans(), { timeout: 20_000, interval: 5 });

describe.each([
  ["Express", serveExpress],
  ["Fastify", serveFastify],
])("on %s", (_name, serve) => {
  test("the caller's trace goes on in a server span that is named for the route", async () => {
    const { spans } = registerSdk();
    const origin = await serve(currentTraceId);

    expect(await post(`${origin}/orders/7?token=secret`, { traceparent })).toBe(TRACE_ID);
    const [span] = await ended(spans, 1);
    expect(span).toMatchObject({
      name: "POST /orders/:id",
      kind: SpanKind.SERVER,
      status: { code: UNSET },
      parentSpanContext: { spanId: PARENT_ID },
    });
    expect(span.attributes).toEqual({
      "http.request.method": "POST",
      "http.route": "/orders/:id",
      "http.response.status_code": 200,
      "url.path": "/orders/7",
      "url.scheme": "http",
    });
  });

  test("requests without headers each start a trace, one after another or at once", async () => {
    registerSdk();
    const url = `${await serve(currentTraceId)}/orders/7`;
    const ids = [await post(url, { traceparent }), await post(url), await post(url)];
    ids.push(...(await Promise.all([post(url), post(url), post(url)])));

    expect(new Set(ids).size).toBe(6);
    expect(ids).not.toContain(null);
  });

  test.each([
    [new NotFoundError("No"), { code: UNSET }],
    [new DependencyError("Down"), { code: ERROR, message: "Down" }],
  ])("a recorded %s keeps its code, and its problem has the trace id", async (error, status) => {
    const { spans } = registerSdk();
    const origin = await serve(() => Promise.reject(err(error).finally(recordResult).error));

    expect((await post(`${origin}/orders/7`, { traceparent })).traceId).toBe(TRACE_ID);
    const [span] = await ended(spans, 1);
    expect(span.name).toBe("POST /orders/:id");
    expect(span.status).toEqual(status);
    expect(span.attributes["error.type"]).toBe(error.code);
  });

  test("with no recorded failure, a status from 500 up marks the span", async () => {
    const { spans } = registerSdk();
    await post(`${await serve(() => Promise.reject(new Error("Bug")))}/orders/7`);
    expect(await ended(spans, 1)).toMatchObject([
      { status: { code: ERROR }, attributes: { "error.type": "500" } },
    ]);
  });

  test("an unknown path or method stays out of the span's name", async () => {
    const { spans } = registerSdk();
    const origin = await serve(() => {});
    await (await fetch(`${origin}/nowhere/7`)).text();
    await ended(spans, 1);
    await (await fetch(`${origin}/nowhere/7`, { method: "PURGE" })).text();

    expect(await ended(spans, 2)).toMatchObject([
      { name: "GET", status: { code: UNSET }, attributes: { "http.response.status_code": 404 } },
      { name: "HTTP", attributes: { "http.request.method": "_OTHER" } },
    ]);
  });

  test("the span ends when the caller leaves", async () => {
    const { spans } = registerSdk();
    const controller = new AbortController();
    const origin = await serve(() => new Promise(() => controller.abort()));
    await expect(post(`${origin}/orders/7`, {}, { signal: controller.signal })).rejects.toThrow();

    const [{ status, attributes }] = await ended(spans, 1);
    expect(status.code).toBe(UNSET);
    expect(attributes["turnout.response.unfinished"]).toBe(true);
    expect(attributes).not.toHaveProperty(["http.response.status_code"]);
  });
});

test.each([
  ["/", "/", "/", "GET /"],
  ["/", "/orders/:id", "/orders/7/", "GET /orders/:id"],
  ["/api/orders", "/", "/api/orders?page=2", "GET /api/orders"],
  ["/files", "/*rest", "/files/a/b/c", "GET /files/*rest"],
  ["/", /^\/\d+$/, "/7", "GET"],
])("an Express router at %s with the route %s", async (mountPath, route, path, name) => {
  const { spans } = registerSdk();
  const router = express.Router().get(route, (_req, res) => res.end());
  const server = express().use(traceRequests()).use(mountPath, router).listen(0, "127.0.0.1");
  await once(server, "listening");
  await (await fetch(originOf(server) + path)).text();

  expect(await ended(spans, 1)).toMatchObject([{ name }]);
});

test("mounting it without calling it says so, and does not hang", async () => {
  const app = Fastify().addHook("onRequest", traceRequests);
  expect((await app.inject("/")).json().message).toBe(
    "Call traceRequests: app.use(traceRequests())",
  );
});

test("one trace runs from Express to Fastify, and its id is the one in the problem", async () => {
  const { spans } = registerSdk();
  const inventory = await serveFastify(() => Promise.reject(new NotFoundError("No such SKU")));
  const reserve = async () => ok(await post(`${inventory}/orders/7`, traceHeaders()));
  const orders = await serveExpress(() =>
    withSpan("reserve", reserve, { kind: SpanKind.CLIENT }).unwrap(),
  );
  const problem = await post(`${orders}/orders/7`);

  const all = await ended(spans, 3);
  const childOf = (parent) =>
    all.find((span) => span.parentSpanContext?.spanId === parent?.spanContext().spanId);
  expect(childOf(childOf(childOf(undefined))).attributes["http.response.status_code"]).toBe(404);
  expect(all.map((span) => span.spanContext().traceId)).toEqual(Array(3).fill(problem.traceId));
});
