import { gzipSync } from "node:zlib";
import { err, ok } from "@turnout/core";
import { describe, expect, test } from "vitest";
import { outOfStock, throwing } from "../test/errors.js";
import { JSON_TYPE, serveOnAll } from "../test/serve.js";

const named = (method, path) => ({ method, path, handler: () => ok(`${method} ${path}`) });
const serveRoutes = (...call) => serveOnAll({ mounts: [call] });

test("a route sees the same request on every framework", async () => {
  const handler = ({ method, url, params, headers, body, ip, native }) =>
    ok({ method, url, params, shop: headers["x-shop"], body, ip, hasNative: "query" in native });
  const send = await serveRoutes([{ method: "PATCH", path: "/orders/:id", handler }]);
  const url = "/orders/a%2Fb%20%C3%A9?x=1";
  const { body } = await send(url, { method: "PATCH", json: [1], headers: { "X-Shop": "7" } });
  expect(body).toEqual({
    method: "PATCH",
    url,
    params: { id: "a/b é" },
    shop: "7",
    body: [1],
    ip: "127.0.0.1",
    hasNative: true,
  });
});

test("its options go on top of the app's", async () => {
  const routes = [
    { method: "GET", path: "/", handler: () => err(outOfStock) },
    { method: "GET", path: "/thrown", handler: throwing(null) },
    { method: "GET", path: "/bare", handler: () => ({ ok: true }) },
  ];
  const send = await serveOnAll({
    options: { typeBase: "urn:shop:" },
    mounts: [[routes, { statusByKind: { conflict: 400 } }]],
  });
  expect((await send("/")).body).toMatchObject({ status: 400, type: "urn:shop:Stock.OutOfStock" });
  expect(await send("/thrown")).toMatchObject({ status: 500, reports: [{ error: null }] });
  expect((await send("/bare")).reports[0].error.message).toMatch("must be a Result");
});

describe("routing", () => {
  const routes = [
    named("GET", "/orders/:id"),
    named("DELETE", "/orders/:orderId"),
    named("GET", "/orders/latest"),
    named("POST", "/orders/search"),
  ];

  test.each([
    ["GET", "/orders/latest", "GET /orders/latest"],
    ["GET", "/orders/search", "GET /orders/:id"],
    ["DELETE", "/orders/latest", "DELETE /orders/:orderId"],
  ])("%s %s goes to %s", async (method, path, route) => {
    expect((await (await serveRoutes(routes))(path, { method })).body).toBe(route);
  });

  test.each([
    ["PUT", "/orders/1", "GET, HEAD, DELETE"],
    ["OPTIONS", "/orders/1", "GET, HEAD, DELETE"],
    ["PUT", "/orders/search", "GET, HEAD, POST, DELETE"],
  ])("%s %s is 405 with Allow: %s", async (method, path, allow) => {
    expect(await (await serveRoutes(routes))(path, { method })).toMatchObject({
      headers: { allow },
      body: { status: 405, code: "Route.MethodNotAllowed" },
    });
  });

  test("a wrong method is 405 whatever its body, and an unknown path 404", async () => {
    const send = await serveRoutes(routes);
    expect((await send("/orders/1", { body: "{", headers: JSON_TYPE })).status).toBe(405);
    expect((await send("/orders/1/lines")).status).toBe(404);
  });

  test("HEAD is answered for GET, and only for GET", async () => {
    const send = await serveRoutes([named("GET", "/a"), named("POST", "/b")]);
    expect(await send("/a", { method: "HEAD" })).toMatchObject({ status: 200, text: "" });
    expect(await send("/b", { method: "HEAD" })).toMatchObject({ status: 405, text: "" });
  });

  test("two calls can share a path", async () => {
    const send = await serveOnAll({ mounts: [[[named("GET", "/a")]], [[named("POST", "/a")]]] });
    expect((await send("/a", { method: "POST" })).body).toBe("POST /a");
    expect((await send("/a", { method: "PUT" })).headers.allow).toBe("GET, HEAD, POST");
  });
});

describe("a body", () => {
  const echo = [{ method: "POST", path: "/", handler: ({ body }) => ok({ body }) }];
  const chunked = { "transfer-encoding": "chunked" };
  const typed = (type) => ({ "content-type": type });
  const post = async (body, headers, options) =>
    (await serveRoutes(echo, options))("/", { method: "POST", body, headers });

  test.each([
    ["none", "", {}, undefined],
    ["an empty one", "", JSON_TYPE, undefined],
    ["an empty chunked one", "", { ...JSON_TYPE, ...chunked }, undefined],
    ["null", "null", JSON_TYPE, null],
    ["a +json type in capitals", "1", typed("Application/Merge-Patch+JSON"), 1],
    ["a byte-order mark", '\uFEFF"é"', JSON_TYPE, "é"],
    ["UTF-16", Buffer.from('\uFEFF"é"', "utf16le"), JSON_TYPE, "é"],
    [
      "a declared charset",
      Buffer.from('"é"', "latin1"),
      typed("application/json; charset=latin1"),
      "é",
    ],
    ["many chunks", `"${"é".repeat(300_000)}"`, JSON_TYPE, "é".repeat(300_000)],
  ])("%s is read", async (_, body, headers, expected) => {
    expect((await post(body, headers)).body).toEqual({ body: expected });
  });

  test.each([
    ["malformed JSON", "{secret", JSON_TYPE, 400, /not valid JSON/],
    ["Latin-1 sent as UTF-8", Buffer.from('"é"', "latin1"), JSON_TYPE, 400, /Send UTF-8/],
    ["a __proto__ key", '{"__proto__":{}}', JSON_TYPE, 400, /__proto__/],
    ["JSON as plain text", "{}", typed("text/plain"), 415, /Content-Type/],
    ["no type", "{}", {}, 415, /Content-Type/],
    ["an unknown charset", "{}", typed("application/json; charset=x"), 415, /Content-Type/],
    ["gzip", gzipSync("{}"), { ...JSON_TYPE, "content-encoding": "gzip" }, 415, /Encoding/],
  ])("%s is refused", async (_, body, headers, status, detail) => {
    const answer = await post(body, headers);
    expect(answer.body).toMatchObject({ status, detail: expect.stringMatching(detail) });
    expect(answer.text).not.toContain("secret");
  });

  test.each([
    ["declared", JSON_TYPE],
    ["chunked", { ...JSON_TYPE, ...chunked }],
  ])("maxBodyBytes holds to the byte for a %s length", async (_, headers) => {
    expect((await post("1234", headers, { maxBodyBytes: 4 })).status).toBe(200);
    expect((await post("12345", headers, { maxBodyBytes: 4 })).status).toBe(413);
  });

  test("the default limit is 1 MiB", async () => {
    expect((await post("1".padEnd(2 ** 20), JSON_TYPE)).status).toBe(200);
    expect((await post("", { ...JSON_TYPE, "content-length": 2 ** 20 + 1 })).status).toBe(413);
  });
});
