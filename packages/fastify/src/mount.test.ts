import { err, ForbiddenError, ok } from "@turnout/core";
import { delegate, mount, problemDetails } from "@turnout/fastify";
import Fastify from "fastify";
import { expect, test } from "vitest";

const routes = [
  { method: "GET", path: "/", handler: ({ url }) => ok(url) },
  { method: "POST", path: "/echo", handler: ({ body }) => ok(body) },
];

test("works without the plugin, under a prefix, and with HEAD routes turned off", async () => {
  const app = Fastify({ exposeHeadRoutes: false });
  app.register(async (scope) => mount(scope, routes), { prefix: "/api" });
  expect((await app.inject("/api")).json()).toBe("/api");
  expect((await app.inject({ method: "HEAD", url: "/api" })).statusCode).toBe(200);
  expect((await app.inject({ method: "PUT", url: "/api" })).headers.allow).toBe("GET, HEAD");
  expect((await app.inject("/api/echo")).json()).toMatchObject({ status: 405 });
});

test("keeps to the app's body limit, and leaves its routes and parsers alone", async () => {
  const app = Fastify({ bodyLimit: 8 });
  mount(app, routes);
  app.put("/echo", async ({ body }) => body);
  const send = (method, body) => app.inject({ method, url: "/echo", body });
  expect((await send("PUT", [1])).json()).toEqual([1]);
  expect((await send("POST", [123456789])).json()).toMatchObject({ code: "Request.TooLarge" });
});

test("a clash with one of the app's routes stops it from starting", async () => {
  const app = Fastify().post("/echo", () => "own");
  mount(app, routes);
  await expect(app.ready()).rejects.toThrow("already declared");
});

test("a mounted route has the options in its config.turnout", async () => {
  const app = Fastify();
  const native = { fastify: { config: { turnout: { successStatus: 202 } } } };
  mount(app, [{ ...routes[0], native }]);
  expect((await app.inject("/")).statusCode).toBe(202);
});

test.each([
  ["problemDetails", problemDetails],
  ["delegate", delegate],
])("under %s, a result from a hook has the mounted route's options", async (_name, plugin) => {
  const app = Fastify();
  await app.register(plugin);
  app.addHook("onRequest", async (_request, reply) => reply.send(err(new ForbiddenError())));
  const native = { fastify: { config: { turnout: { typeBase: "https://shop.test/" } } } };
  mount(app, [{ ...routes[0], native }], { statusByKind: { forbidden: 404 } });
  const problem = (await app.inject("/")).json();
  expect(problem).toMatchObject({ status: 404, type: "https://shop.test/Forbidden" });
});
