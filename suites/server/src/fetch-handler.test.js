import { ok } from "@turnout/core";
import { createFetchHandler } from "@turnout/core/http";
import { Hono } from "hono";
import { cors } from "hono/cors";
import { expect, test, vi } from "vitest";
import { named } from "../test/mounted.js";
import { JSON_TYPE } from "../test/serve.js";

const echo = { method: "POST", path: "/echo", handler: ({ body }) => ok(body) };
const request = (path, init) => new Request(`https://shop.test${path}`, init);
const post = (body) => ({ method: "POST", body, headers: JSON_TYPE, duplex: "half" });

test("serves under a prefix, and nowhere else", async () => {
  const routes = [named("GET", "/"), { ...named("GET", "/:id"), handler: ({ url }) => ok(url) }];
  const handler = createFetchHandler(routes, { prefix: "/api/" });
  const answerTo = async (path) => (await handler(request(path))).json();
  expect([await answerTo("/api"), await answerTo("/api/")]).toEqual(["GET /", "GET /"]);
  expect(await answerTo("/api/1?a=b")).toBe("/api/1?a=b");
  for (const path of ["/", "/1", "/apis", "/api/1/"]) {
    expect(await answerTo(path)).toMatchObject({ code: "Route.NotFound", instance: path });
  }
});

test("is a guest in a Hono app, whose middleware answers preflights", async () => {
  const handler = createFetchHandler([echo], { prefix: "/api" });
  const app = new Hono().use(cors()).all("/api/*", (c) => handler(c.req.raw));
  app.get("/own", (c) => c.text("own"));
  const headers = { origin: "https://a.test", "access-control-request-method": "POST" };
  expect((await app.request("/api/echo", { method: "OPTIONS", headers })).status).toBe(204);
  const answer = await app.request("/api/echo", post("[1]"));
  expect([await answer.json(), answer.headers.get("access-control-allow-origin")]).toEqual([
    [1],
    "*",
  ]);
  expect(await (await app.request("/own")).text()).toBe("own");
});

test("a body that middleware has read is a 500 that says why", async () => {
  const onError = vi.fn();
  const used = request("/echo", post("[1]"));
  await used.json();
  expect((await createFetchHandler([echo], { onError })(used)).status).toBe(500);
  expect(onError.mock.calls[0][0].message).toMatch("request.clone()");
});

test("a native body is left unread", async () => {
  const handler = async ({ body, native }) => ok([body ?? null, await native.text()]);
  const serve = createFetchHandler([{ ...echo, bodyAs: "native", handler }], { maxBodyBytes: 1 });
  expect(await (await serve(request("/echo", post("{ {")))).json()).toEqual([null, "{ {"]);
});

test("an endless body is read only up to the limit", async () => {
  let sent = 0;
  const pull = (controller) => controller.enqueue(new Uint8Array(++sent && 1000));
  const answer = await createFetchHandler([echo])(
    request("/echo", post(new ReadableStream({ pull }))),
  );
  expect(answer.status).toBe(413);
  expect(sent).toBeLessThan(1100);
});

test("the message for a misspelt option lists the right one", () => {
  expect(() => createFetchHandler([], { prefx: "/api" })).toThrow(/"prefx": use .*prefix, ip$/);
});

test("a request may have no body, and one that is too large is left for the server to drain", async () => {
  const handler = createFetchHandler([echo], { maxBodyBytes: 1 });
  const large = request("/echo", post("12"));
  expect((await handler(request("/echo", post(null)))).status).toBe(204);
  expect([(await handler(large)).status, large.body.locked]).toEqual([413, false]);
});

test("a body that breaks off is a 400", async () => {
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("Reset")) });
  const answer = await createFetchHandler([echo])(request("/echo", post(broken)));
  expect(await answer.json()).toMatchObject({ status: 400, code: "Request.Incomplete" });
});

test.each([
  ["is not reported once the caller has left", AbortSignal.abort(), 0],
  ["is a bug while the caller waits", undefined, 1],
])("a cancellation %s", async (_, signal, reports) => {
  const onError = vi.fn();
  const handler = () => AbortSignal.abort().throwIfAborted();
  await createFetchHandler([{ ...named("GET", "/"), handler }], { onError })(
    request("/", { signal }),
  );
  expect(onError).toHaveBeenCalledTimes(reports);
});

test.each([
  [[], { prefix: "api" }, "prefix must be"],
  [[], { prefix: "/:shop" }, "prefix must be"],
  [[], { ip: "x-real-ip" }, "ip must be a function"],
  [[], { maxBodyBytes: 0 }, "maxBodyBytes must be"],
  [[], { basePath: "/api" }, 'no option "basePath"'],
  [[{ ...echo, native: { express: [] } }], {}, "native has nothing for fetch"],
])("refuses %j with %j at once", (routes, options, message) => {
  expect(() => createFetchHandler(routes, options)).toThrow(message);
});
