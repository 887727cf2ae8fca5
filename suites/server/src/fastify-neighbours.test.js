import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:http2";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import auth from "@fastify/auth";
import cookie from "@fastify/cookie";
import etag from "@fastify/etag";
import multipart from "@fastify/multipart";
import serveStatic from "@fastify/static";
import { AsyncResult, err, ForbiddenError, ok, UnavailableError } from "@turnout/core";
import { rawReply, reply } from "@turnout/core/http";
import { problemDetails } from "@turnout/fastify";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { outOfStock, throwing } from "../test/errors.js";
import { cutShort, upload, withoutBoundary } from "../test/upload.js";

const root = fileURLToPath(new URL("../test", import.meta.url));
const down = () => err(new UnavailableError("secret"));

async function withPlugin(app = Fastify(), options = {}) {
  const onError = vi.fn();
  await app.register(problemDetails, { onError, ...options });
  return { app, onError };
}

describe("an app with a not-found handler of its own", () => {
  const page = (_request, reply) => reply.type("text/html").send("<p>Shop");

  test.each([
    ["set before the plugin", (app) => app.setNotFoundHandler(page).register(problemDetails)],
    [
      "set after it, with notFound: false",
      async (app) =>
        void (await app.register(problemDetails, { notFound: false })).setNotFoundHandler(page),
    ],
    [
      "set outside the plugin's scope",
      (app) =>
        app.setNotFoundHandler(page).register(async (scope) => void (await withPlugin(scope))),
    ],
  ])("%s starts, and serves its page", async (_, build) => {
    const app = Fastify();
    await build(app);
    expect(await app.inject("/orders")).toMatchObject({ statusCode: 200, body: "<p>Shop" });
  });

  test("notFound must be true or false", async () => {
    await expect(withPlugin(Fastify(), { notFound: "no" })).rejects.toThrow("true or false");
  });
});

test("@fastify/auth's plain Error is a 401 problem, without its message", async () => {
  const { app, onError } = await withPlugin(await Fastify().register(auth));
  app.get("/", { preHandler: app.auth([() => Promise.reject(new Error("secret"))]) }, () => ok());
  const response = await app.inject("/");
  expect(response.json()).toMatchObject({ status: 401, detail: "Unauthorized" });
  expect([response.statusCode, onError.mock.calls]).toEqual([401, []]);
});

test("a hook that fails on a problem is a 500, whatever that problem's status", async () => {
  const { app, onError } = await withPlugin();
  const onSend = vi.fn(async () => {}).mockRejectedValueOnce(new Error("bug"));
  app.get("/", { onSend }, () => err(outOfStock));
  expect([(await app.inject("/")).statusCode, onError.mock.calls.length]).toEqual([500, 1]);
});

describe("under an earlier preSerialization hook that wraps every payload", () => {
  const forbid = async (_request, reply) => reply.send(err(new ForbiddenError()));
  const wrapping = () => Fastify().addHook("preSerialization", async (_, __, data) => ({ data }));

  test.each([
    ["a handler sends", (app) => app.get("/", forbid)],
    ["a hook sends", (app) => app.get("/", { onRequest: forbid }, () => ok(1))],
    [
      "an error handler sends",
      (app) =>
        app.get("/", { errorHandler: (_, ...rest) => forbid(...rest) }, throwing(new Error())),
    ],
    [
      "is sent under another type",
      (app) => app.get("/", (request, reply) => forbid(request, reply.type("text/html"))),
    ],
  ])("a failure that %s keeps its status", async (_, addRoute) => {
    const { app } = await withPlugin(wrapping());
    addRoute(app);
    const response = await app.inject("/");
    expect([response.statusCode, response.json().code]).toEqual([403, "Forbidden"]);
  });

  test("a route that came before the plugin has its success wrapped once", async () => {
    const app = wrapping()
      .get("/ok", async () => ok(1))
      .get("/err", () => err(outOfStock));
    await withPlugin(app);
    expect((await app.inject("/ok")).json()).toEqual({ data: 1 });
    expect((await app.inject("/err")).statusCode).toBe(409);
  });
});

test("a failure that an earlier preSerialization hook makes of a payload keeps its status", async () => {
  const refusing = Fastify().addHook("preSerialization", async () => err(new ForbiddenError()));
  const { app } = await withPlugin(refusing);
  app.get("/", () => ok({ id: 1 }));
  expect((await app.inject("/")).statusCode).toBe(403);
});

describe("an error handler of the app's", () => {
  async function withOwnHandler(handler, errorHandler) {
    const { app } = await withPlugin();
    app.addHook("onError", () => setImmediate());
    app.register(async (scope) => void scope.setErrorHandler(errorHandler).get("/", handler));
    return app.inject("/");
  }

  test.each([
    ["returned", down],
    ["sent without being returned", async (_request, reply) => void reply.send(down())],
  ])("does not get a server failure that is %s", async (_, handler) => {
    const response = await withOwnHandler(handler, ({ message }) => message);
    expect(response.json()).toMatchObject({ status: 503, code: "Unavailable" });
  });

  test.each([[new Error("bug")], [{ statusCode: 404 }], ["text"]])(
    "gets a throw of %j as it is, with the status as the handler left it",
    async (thrown) => {
      const errorHandler = (error, _request, reply) => [error === thrown, reply.statusCode];
      expect((await withOwnHandler(throwing(thrown), errorHandler)).json()).toEqual([true, 200]);
    },
  );

  test("can answer with a result", async () => {
    const response = await withOwnHandler(throwing(new Error()), down);
    expect([response.statusCode, response.body.includes("secret")]).toEqual([503, false]);
  });
});

test("a server failure that a hook sends stops the request at once", async () => {
  const { app } = await withPlugin();
  const handler = vi.fn();
  app.addHook("onError", () => setImmediate());
  app.get("/", { onRequest: async (_request, reply) => void reply.send(down()) }, handler);
  expect([(await app.inject("/")).statusCode, handler.mock.calls]).toEqual([503, []]);
});

describe("a type that the handler sets", () => {
  const user = { id: 1, passwordHash: "secret" };

  test("picks its response schema", async () => {
    const { app } = await withPlugin();
    const schema = { type: "object", properties: { id: { type: "integer" } } };
    const response = { 200: { content: { "application/hal+json": { schema } } } };
    app.get("/", { schema: { response } }, (_request, reply) => {
      reply.type("application/hal+json");
      return ok(user);
    });
    const { headers, body } = await app.inject("/");
    expect([headers["content-type"], body]).toEqual([
      "application/hal+json; charset=utf-8",
      '{"id":1}',
    ]);
  });

  test("goes through the hooks and its own serialiser", async () => {
    const { app } = await withPlugin();
    app.get("/", { preSerialization: async (_, __, { id }) => ({ id }) }, (_request, reply) => {
      reply
        .type("application/x-www-form-urlencoded")
        .serializer((v) => `${new URLSearchParams(v)}`);
      return ok(user);
    });
    const { headers, body } = await app.inject("/");
    expect([headers["content-type"], body]).toEqual(["application/x-www-form-urlencoded", "id=1"]);
  });
});

describe.each([
  ["thrown", async (read) => ok(await read())],
  ["caught", (read) => AsyncResult.try(read)],
])("an error of @fastify/multipart that is %s", (_, outcomeOf) => {
  test.each([
    ["a file that is too large", upload("file", "too long"), 413],
    ["a form that is cut short", cutShort, 400],
    ["a form with no boundary", withoutBoundary, 400],
  ])("%s is a 4xx", async (_, request, status) => {
    const { app } = await withPlugin(Fastify().register(multipart, { limits: { fileSize: 4 } }));
    app.post("/", (request) =>
      outcomeOf(async () => (await (await request.file()).toBuffer()).length),
    );
    const response = await app.inject({ method: "POST", url: "/", ...request });
    expect(response.json()).toMatchObject({ status });
  });
});

test.each([
  ["sendFile", (reply) => reply.sendFile("errors.js")],
  ["download", (reply) => reply.download("errors.js", { root })],
  ["send, under a slow hook", (reply) => reply.send(readFileSync(`${root}/errors.js`))],
])("a handler that starts %s and returns ok() has the file sent", async (_, begin) => {
  const { app } = await withPlugin(Fastify().register(serveStatic, { root, serve: false }));
  app.addHook("onSend", () => setImmediate());
  app.get("/", async (_request, reply) => ok(void begin(reply)));
  const { statusCode, body } = await app.inject("/");
  expect([statusCode, body]).toEqual([200, readFileSync(`${root}/errors.js`, "utf8")]);
});

test.each([
  [true, "private, max-age=60"],
  [false, "public, max-age=60"],
])("a cookie that @fastify/cookie sets at the last (%s) gives %s", async (setsCookie, sent) => {
  const { app } = await withPlugin(Fastify().register(cookie));
  app.get("/", (_request, response) => {
    if (setsCookie) response.setCookie("a", "1");
    return ok(reply(1, { headers: { "cache-control": "public, max-age=60" } }));
  });
  expect((await app.inject("/")).headers["cache-control"]).toBe(sent);
});

test("a handler that hijacks the reply and returns ok() keeps it", async () => {
  const { app } = await withPlugin();
  app.get("/", (_request, reply) => {
    void setImmediate(reply.hijack().raw).then((raw) => raw.end("later"));
    return ok();
  });
  expect(await app.inject("/")).toMatchObject({ statusCode: 200, body: "later" });
});

test("@fastify/etag tags a success, and its 304 keeps the reply's Cache-Control", async () => {
  const { app } = await withPlugin(Fastify().register(etag));
  app.get("/", () => ok(reply({ id: 1 }, { headers: { "cache-control": "max-age=60" } })));
  const { headers } = await app.inject("/");
  const again = await app.inject({ url: "/", headers: { "if-none-match": headers.etag } });
  expect([again.statusCode, again.headers["cache-control"]]).toEqual([304, "max-age=60"]);
});

test("a stream that fails half-way on HTTP/2 is not a clean end", async () => {
  const { app, onError } = await withPlugin(Fastify({ http2: true }));
  const source = new PassThrough();
  source.write("partial");
  app.get("/", () => ok(rawReply(source)));
  const client = connect(await app.listen({ port: 0, host: "127.0.0.1" }));
  onTestFinished(() => {
    client.destroy();
    return app.close();
  });
  const request = client.request({ ":path": "/" });
  await once(request, "response");
  source.destroy(new Error("Disk failed"));
  await expect(text(request)).rejects.toThrow("NGHTTP2_INTERNAL_ERROR");
  expect(onError).toHaveBeenCalledOnce();
});
