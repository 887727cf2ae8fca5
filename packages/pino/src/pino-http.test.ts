import { once } from "node:events";
import { createServer } from "node:http";
import { CombinedError, DependencyError } from "@turnout/core";
import { serializeError } from "@turnout/pino";
import Fastify from "fastify";
import { stdSerializers } from "pino";
import { pinoHttp } from "pino-http";
import { expect, onTestFinished, test, vi } from "vitest";
import { capture } from "../test/harness.js";

const serializers = { err: serializeError };
const fromAxios = () =>
  Object.assign(new Error("Request failed"), {
    code: "ERR_BAD_RESPONSE",
    config: { headers: { authorization: "Bearer secret" } },
  });

test.each([
  ["an exception", fromAxios()],
  ["a cause", new DependencyError("Down", { cause: fromAxios(), context: { id: 7 } })],
  ["a member", new CombinedError([fromAxios()])],
])("pino-http logs %s in the usual form, without its token", async (_name, error) => {
  const { logger, lines, written } = capture();
  const log = pinoHttp({ logger, serializers });
  const server = createServer((request, response) => {
    log(request, response);
    request.log.warn({ err: serializeError(error) });
    Object.assign(response, { statusCode: 500, err: error }).end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  await fetch(`http://127.0.0.1:${server.address().port}`);

  await vi.waitUntil(() => lines.length === 2, 20_000);
  expect(lines.map(({ err }) => err)).toEqual([serializeError(error), serializeError(error)]);
  expect(written.join()).not.toContain("secret");
});

test("what pino's serialisers made is seen through at any depth", () => {
  const error = fromAxios();
  const twice = stdSerializers.errWithCause(stdSerializers.err(error));
  expect(serializeError(twice)).toEqual(serializeError(error));
  expect(serializeError({ inner: twice }).data).toEqual({ inner: serializeError(error) });
});

test("an error's own `raw`, as Stripe's have, is not taken for pino's", () => {
  const error = Object.assign(new Error("Declined"), {
    raw: { card: "secret" },
    aggregateErrors: [],
  });
  class WithGetter extends Error {
    get raw() {
      return { card: "secret" };
    }
  }
  for (const given of [error, new WithGetter("Declined")]) {
    expect(Object.keys(serializeError(given))).toEqual(["type", "message", "stack"]);
  }
});

test("as the serialiser of Fastify's logger, it keeps the token out of Fastify's own line", async () => {
  const written = [];
  const stream = { write: (line) => written.push(line) };
  const app = Fastify({ logger: { level: "error", serializers, stream } });
  await app.get("/", () => Promise.reject(fromAxios())).inject("/");

  expect(written.map((line) => JSON.parse(line).err.code)).toEqual(["ERR_BAD_RESPONSE"]);
  expect(written.join()).not.toContain("secret");
});
