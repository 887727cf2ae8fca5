import { once } from "node:events";
import { serve } from "@hono/node-server";
import { err, none, ok, RateLimitedError, UnauthorizedError } from "@turnout/core";
import { created, rawReply, reply, toResponse, unchanged } from "@turnout/core/http";
import { Hono } from "hono";
import { expect, test } from "vitest";
import { outOfStock } from "../test/errors.js";
import { answerOf, clientOf } from "../test/serve.js";

const headers = {
  traceparent: "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01",
  "if-none-match": '"v1"',
};

async function* rows() {
  yield* ["a", "b"];
}

test.each([
  ["a value", () => ok("text")],
  ["undefined", () => ok()],
  ["none", () => ok(none)],
  ["created", () => ok(created({ id: 1 }, "/orders/1")).toAsync()],
  ["cookies", () => ok(reply(1, { headers: { "set-cookie": ["a=1", "b=2"] } }))],
  ["unchanged", () => ok(unchanged({ etag: '"v1"' }))],
  ["a stream", () => ok(rawReply(rows()))],
  ["a declared error", () => err(outOfStock)],
  ["a challenge", () => err(new UnauthorizedError())],
  ["a wait", () => err(new RateLimitedError("Slow down", { retryAfterMs: 1 }))],
  ["a BigInt", () => ok(1n)],
  ["a rejection", () => Promise.reject(new Error("secret"))],
])("toResponse in Hono answers %s as the adapters do", async (_, handler) => {
  const reported = [];
  const onError = (_error, { problem }) => reported.push(problem);
  const app = new Hono().get("/", (c) => toResponse(handler(), { request: c.req.raw, onError }));
  const server = serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" });
  await once(server, "listening");

  const unframed = ({ status, text, headers }) => {
    const framing = { "content-length": undefined, "transfer-encoding": undefined };
    // Hono's server for Node gives even an empty response a type.
    const type = text === "" ? undefined : headers["content-type"];
    return { status, text, headers: { ...headers, ...framing, "content-type": type } };
  };
  const expected = await answerOf(handler, {}, { headers });
  expect(unframed(await clientOf(server).send("/?a=1", { headers }))).toEqual(unframed(expected));
  expect(reported).toEqual(expected.reports.map(({ problem }) => problem));
});
