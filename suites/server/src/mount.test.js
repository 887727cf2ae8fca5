import { gzipSync } from "node:zlib";
import { err, ok, UnauthorizedError } from "@turnout/core";
import { describe, expect, test } from "vitest";
import { outOfStock, throwing } from "../test/errors.js";
import { named, serveRoutes } from "../test/mounted.js";
import { JSON_TYPE, serveOnAll } from "../test/serve.js";

test("a route sees the same request on every framework", async () => {
  const handler = ({ method, url, params, headers, body, ip, native }) =>
    ok({ method, url, params, shop: headers["x-shop"], body, ip, hasNative: "headers" in native });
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

test("a route's options go on top of those of mount, also for its 405 and 413", async () => {
  const options = { editProblem: (problem) => ({ ...problem, detail: "Edited" }) };
  const route = { method: "POST", path: "/", handler: () => err(outOfStock), options };
  const send = await serveRoutes([route], { statusByKind: { conflict: 400 }, maxBodyBytes: 1 });
  const answers = [await send("/", { json: 1 }), await send("/"), await send("/", { json: 10 })];
  expect(answers.map(({ body }) => `${body.status} ${body.detail}`)).toEqual([
    "400 Edited",
    "405 Edited",
    "413 Edited",
  ]);
});

test("a route's challenge is used only where no option has one", async () => {
  const handler = () => err(new UnauthorizedError());
  const routes = [{ method: "GET", path: "/", handler, challenge: "ApiKey" }];
  const challengeOf = async (send) => (await send("/")).headers["www-authenticate"];
  const options = { challenge: "Basic" };
  expect(await challengeOf(await serveRoutes(routes))).toBe("ApiKey");
  expect(await challengeOf(await serveRoutes(routes, options))).toBe("Basic");
  expect(await challengeOf(await serveOnAll({ options, mounts: [[routes]] }))).toBe("Basic");
});

test("a throw is a 500 that is reported", async () => {
  const bug = new Error("secret");
  const send = await serveRoutes([{ method: "GET", path: "/", handler: throwing(bug) }]);
  expect(await send("/")).toMatchObject({ status: 500, reports: [{ error: bug }] });
});

describe("a path", () => {
  const paths = [
    "/files/*path",
    "/files/:name",
    "/files/:name.gz",
    "/files/:name.tar.gz",
    "/files/:id:archive",
    "/files/:id:archive/:step",
    "/files/index",
    "/files:batch",
    "/:shop/logo/*rest",
  ];
  const routes = paths.map((path) => ({
    method: "GET",
    path,
    handler: ({ params }) => ok({ path, params }),
  }));

  test("goes to the narrowest route that has it", async () => {
    const send = await serveRoutes(routes);
    for (const [url, path, params] of [
      ["/files/7:archive", "/files/:id:archive", { id: "7" }],
      ["/files/a:b%20c:archive", "/files/:id:archive", { id: "a:b c" }],
      ["/files/7:archive/2", "/files/:id:archive/:step", { id: "7", step: "2" }],
      ["/files/7:other", "/files/:name", { name: "7:other" }],
      ["/files/:archive", "/files/:name", { name: ":archive" }],
      ["/files/a.b.gz", "/files/:name.gz", { name: "a.b" }],
      ["/files/a.tar.gz", "/files/:name.tar.gz", { name: "a" }],
      ["/files/axgz", "/files/:name", { name: "axgz" }],
      ["/files/index", "/files/index", {}],
      ["/files:batch", "/files:batch", {}],
      ["/files/a/%C3%A9%20b/c.txt?x=1", "/files/*path", { path: "a/é b/c.txt" }],
      ["/files/logo/a/", "/files/*path", { path: "logo/a/" }],
      ["/s1/logo/a/b", "/:shop/logo/*rest", { shop: "s1", rest: "a/b" }],
    ]) {
      expect((await send(url)).body, url).toEqual({ path, params });
    }
  });

  test("is unknown when only a colon or an empty wildcard could match", async () => {
    const send = await serveRoutes(routes);
    for (const url of ["/filesXbatch", "/files:other", "/s1/logo", "/s1/logo/"]) {
      expect((await send(url)).body.code, url).toBe("Route.NotFound");
    }
  });

  test("does not take an escaped colon, which is a value's, for that of a suffix", async () => {
    const send = await serveRoutes([named("POST", "/jobs/:id:cancel")]);
    expect((await send("/jobs/1%3Acancel?:cancel", { method: "POST" })).status).toBe(404);
    expect((await send("/jobs/1%3A2:cancel", { method: "POST" })).status).toBe(200);
  });

  test("with a suffix or a wildcard has its 405, and a bad escape its 400", async () => {
    const send = await serveRoutes([named("POST", "/jobs/:id:cancel"), named("PUT", "/up/*path")]);
    expect((await send("/jobs/1:cancel")).headers.allow).toBe("POST");
    expect((await send("/up/a/b")).headers.allow).toBe("PUT");
    expect((await send("/jobs/1")).status).toBe(404);
    expect((await send("/up/%zz", { method: "PUT" })).body.code).toBe("Request.MalformedUrl");
  });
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

  test("a literal of a later call wins over a parameter of an earlier one", async () => {
    const send = await serveOnAll({
      mounts: [
        [[named("GET", "/orders/:id"), named("GET", "/orders/*rest")]],
        [[named("GET", "/orders/latest"), named("GET", "/orders/:id/lines")]],
      ],
    });
    for (const path of ["/orders/latest", "/orders/:id", "/orders/:id/lines", "/orders/*rest"]) {
      const url = path.replace(":id", "1").replace("*rest", "1/2");
      expect((await send(url)).body).toBe(`GET ${path}`);
    }
  });

  test("a plain route that is added later has its method, and is in Allow", async () => {
    const send = await serveOnAll({
      mounts: [[[named("GET", "/orders/:id")]]],
      handlers: { "PUT /orders/:key": () => ok("plain"), "GET /other": () => ok() },
    });
    expect((await send("/orders/1", { method: "PUT" })).body).toBe("plain");
    expect((await send("/orders/1", { method: "POST" })).headers.allow).toBe("GET, HEAD, PUT");
    expect((await send("/other", { method: "POST" })).status).toBe(404);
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

describe.each(["bytes", "form"])("a body as %s", (bodyAs) => {
  const handler = ({ body }) => ok(body instanceof Uint8Array && [...body]);
  const route = { method: "POST", path: "/", bodyAs, handler };

  test("is exactly what was sent, of any type, and empty when nothing was", async () => {
    const send = await serveRoutes([route]);
    const body = Buffer.from([0xef, 0xbb, 0xbf, 0x7b, 0xff, 0]);
    for (const headers of [JSON_TYPE, { "content-type": "multipart/form-data; boundary=b" }, {}]) {
      expect((await send("/", { body, headers })).body).toEqual([...body]);
    }
    expect((await send("/", { method: "POST" })).body).toEqual([]);
  });

  test("keeps to its route's limit, above or below that of mount", async () => {
    const routes = [
      { ...route, path: "/small", maxBodyBytes: 2 },
      { ...route, path: "/large", maxBodyBytes: 6 },
      route,
    ];
    const send = await serveRoutes(routes, { maxBodyBytes: 4 });
    for (const [path, limit] of Object.entries({ "/small": 2, "/large": 6, "/": 4 })) {
      expect((await send(path, { body: "x".repeat(limit) })).status).toBe(200);
      expect((await send(path, { body: "x".repeat(limit + 1) })).status).toBe(413);
    }
  });
});
