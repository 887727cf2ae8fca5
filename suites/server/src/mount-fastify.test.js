import cors from "@fastify/cors";
import multipart from "@fastify/multipart";
import swagger from "@fastify/swagger";
import { ForbiddenError, ok } from "@turnout/core";
import { reply } from "@turnout/core/http";
import { mount, problemDetails } from "@turnout/fastify";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { throwing } from "../test/errors.js";
import { named } from "../test/mounted.js";

const echo = { method: "POST", path: "/echo", handler: ({ body }) => ok(body) };

describe.each([
  ["with the plugin", async (options) => Fastify(options).register(problemDetails)],
  ["without the plugin", async (options) => Fastify(options)],
])("%s", (_, createApp) => {
  describe("hooks", () => {
    test("see the parsed body, and may replace it", async () => {
      const app = await createApp();
      app.addHook("preHandler", async (request) => void (request.body = { seen: request.body }));
      mount(app, [echo]);
      const answer = await app.inject({ method: "POST", url: "/echo", body: { a: 1 } });
      expect(answer.json()).toEqual({ seen: { a: 1 } });
    });

    test("see every success before it is serialised", async () => {
      const app = await createApp();
      app.addHook("preSerialization", async (_request, _reply, data) => ({ data }));
      mount(app, [{ method: "GET", path: "/", handler: async () => ok(reply({ a: 1 })) }]);
      expect((await app.inject("/")).json()).toEqual({ data: { a: 1 } });
    });

    test.each([
      ["a throw", throwing],
      ["a rejection", (bug) => () => Promise.reject(bug)],
    ])("see %s", async (_, fail) => {
      const seen = [];
      const bug = new Error("secret");
      const app = await createApp();
      app.addHook("onError", async (_request, _reply, error) => void seen.push(error));
      mount(app, [{ method: "GET", path: "/", handler: fail(bug) }], { onError() {} });
      const answer = await app.inject("/");
      expect([answer.json().code, seen]).toEqual(["Unexpected", [bug]]);
    });
  });

  describe("another method on a mounted path", () => {
    test("is served by a route or a mount that comes later, in any scope", async () => {
      const app = await createApp();
      mount(app, [named("GET", "/api/:id")]);
      await app.after();
      mount(app, [named("POST", "/api/:id")]);
      await app.register(async (scope) => scope.put("/:key", () => "plain"), { prefix: "/api" });
      const send = (method) => app.inject({ method, url: "/api/1" });
      expect([(await send("POST")).json(), (await send("PUT")).body]).toEqual([
        "POST /api/:id",
        "plain",
      ]);
      expect((await send("PATCH")).headers.allow).toBe("GET, HEAD, POST, PUT");
    });

    test("is a 405 under a prefix with a parameter and a 404 handler of its own", async () => {
      const app = await createApp();
      const shop = async (scope) => {
        scope.setNotFoundHandler(() => "own page");
        mount(scope, [named("GET", "/orders")]);
      };
      await app.register(shop, { prefix: "/shops/:shop" });
      expect((await app.inject({ method: "PUT", url: "/shops/1/orders?a" })).statusCode).toBe(405);
      expect((await app.inject({ method: "PUT", url: "/shops/1/other" })).body).toBe("own page");
    });

    test.each([
      [{}, 404],
      [{ caseSensitive: false, ignoreTrailingSlash: true }, 405],
    ])("follows the router's settings %j", async (routerOptions, status) => {
      const app = await createApp({ routerOptions });
      mount(app, [named("GET", "/myOrders")]);
      for (const url of ["/myOrders/", "/MYORDERS"]) {
        expect((await app.inject({ method: "PUT", url })).statusCode).toBe(status);
      }
    });

    test.each(["before", "after"])("@fastify/cors, added %s, answers a preflight", async (when) => {
      const app = await createApp();
      if (when === "before") await app.register(cors);
      mount(app, [named("GET", "/orders/:id")]);
      if (when === "after") await app.register(cors);
      const headers = { origin: "https://shop.test", "access-control-request-method": "GET" };
      for (const [method, status] of Object.entries({ OPTIONS: 204, PUT: 405 })) {
        const answer = await app.inject({ method, url: "/orders/1", headers });
        expect([answer.statusCode, answer.headers["access-control-allow-origin"]]).toEqual([
          status,
          "*",
        ]);
      }
    });
  });

  test("a route has its own hooks, config and constraints", async () => {
    const app = await createApp();
    const onRequest = async (request) => {
      throw new ForbiddenError(`Needs ${request.routeOptions.config.role}`);
    };
    mount(app, [
      { ...named("GET", "/a"), native: { fastify: { onRequest, config: { role: "admin" } } } },
      { ...named("GET", "/b"), native: { fastify: { constraints: { host: "b.test" } } } },
      named("PUT", "/b"),
    ]);
    expect((await app.inject("/a")).json()).toMatchObject({ status: 403, detail: "Needs admin" });
    expect((await app.inject({ url: "/b", headers: { host: "b.test" } })).statusCode).toBe(200);
    expect((await app.inject("/b")).statusCode).toBe(404);
  });

  test("beside @fastify/multipart, a form is bytes and a native body is the plugin's", async () => {
    const app = await createApp();
    await app.register(multipart, { attachFieldsToBody: "keyValues" });
    mount(app, [
      { ...echo, bodyAs: "native" },
      { ...echo, path: "/form", bodyAs: "form", handler: ({ body }) => ok(body.toString()) },
    ]);
    const body = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n--b--\r\n';
    const headers = { "content-type": "multipart/form-data; boundary=b" };
    const post = async (url) => (await app.inject({ method: "POST", url, body, headers })).json();
    expect([await post("/echo"), await post("/form")]).toEqual([{ a: "1" }, body]);
  });
});

test("@fastify/swagger lists the real operations only", async () => {
  const app = Fastify();
  await app.register(swagger, { openapi: {} });
  mount(app, [
    named("GET", "/orders/:id"),
    named("POST", "/orders/:id:archive"),
    named("POST", "/orders:batch"),
    { ...named("GET", "/hidden"), native: { fastify: { schema: { hide: true } } } },
  ]);
  await app.ready();
  const operations = Object.entries(app.swagger().paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );
  expect(operations.sort()).toEqual([
    "get /orders/{id}",
    "post /orders/{id}:archive",
    "post /orders:batch",
  ]);
});
