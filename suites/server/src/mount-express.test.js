import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { ok } from "@turnout/core";
import { mount, problemDetails } from "@turnout/express";
import cors from "cors";
import express5 from "express";
import express4 from "express4";
import multer from "multer";
import { describe, expect, test } from "vitest";
import { throwing } from "../test/errors.js";
import { named } from "../test/mounted.js";
import { clientOf, deferred, JSON_TYPE } from "../test/serve.js";

const FORM_TYPE = { "content-type": "application/x-www-form-urlencoded" };
const PREFLIGHT = {
  method: "OPTIONS",
  headers: { origin: "https://shop.test", "access-control-request-method": "PUT" },
};
const plain = (_request, response) => void response.json("plain");

async function listen(app) {
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return clientOf(server).send;
}

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", (_, express) => {
  describe("another method on a mounted path", () => {
    /** `arrange` gets a router on which GET /orders/:id is mounted, and gives the whole app. */
    function serveAround(arrange) {
      const router = express.Router();
      mount(router, [named("GET", "/orders/:id")]);
      return listen(arrange(router));
    }
    const put = (path) => express.Router().put(path, plain);

    test.each([
      ["the same router", (router) => express().use("/api", router.put("/orders/:id", plain))],
      ["the app", (router) => express().use("/api", router).put("/api/orders/1", plain)],
      ["another router", (router) => express().use("/api", router).use("/:v", put("/orders/1"))],
      ["a sub-app", (router) => express().use("/api", router, express().put("/orders/:id", plain))],
      [
        "the parent of its app",
        (router) => express().use("/api", express().use(router)).use(put("/api/orders/1")),
      ],
      [
        "a route for every method",
        (router) => express().use("/api", router).all("/api/orders/:id", plain),
      ],
    ])("is served by %s", async (_, arrange) => {
      const send = await serveAround(arrange);
      expect((await send("/api/orders/1", { method: "PUT" })).body).toBe("plain");
    });

    const pass = (_request, _response, next) => next();
    test.each([
      ["a page for everything else", (router) => express().use("/api", router).use(plain)],
      ["an earlier guard", (router) => express().all("/api/orders/1", pass).use("/api", router)],
      ["a parent app", (router) => express().use("/api", express().use(router))],
      [
        "a router that holds its app",
        (router) => express().use("/api", express.Router().use(express().use(router))),
      ],
      ["that method elsewhere", (router) => express().use("/api", router).use(put("/orders/1"))],
    ])("is a 405 beside %s", async (_, arrange) => {
      const { status, headers } = await (
        await serveAround(arrange)
      )("/api/orders/1", { method: "PUT" });
      expect([status, headers.allow]).toEqual([405, "GET, HEAD"]);
    });

    test.each([
      ["earlier middleware", (app) => app.use(cors()), () => {}],
      ["later middleware", () => {}, (app) => app.use(cors())],
      ["a later route", () => {}, (app) => app.options("/orders/:id", cors())],
    ])("a preflight is answered by cors as %s", async (_, before, after) => {
      const app = express();
      before(app);
      mount(app, [named("GET", "/orders/:id")]);
      after(app);
      const { status, headers } = await (await listen(app))("/orders/1", PREFLIGHT);
      expect([status, headers["access-control-allow-origin"]]).toEqual([204, "*"]);
    });
  });

  describe("a route's own middleware", () => {
    const deny = (_request, response) => void response.status(403).json("denied");
    const guarded = (route) => ({ ...route, native: { express: [deny] } });

    test("runs before its body is read, and for no other route", async () => {
      const app = express();
      mount(app, [guarded(named("POST", "/a")), named("PUT", "/a"), guarded(named("GET", "/:id"))]);
      mount(app, [named("GET", "/open")]);
      const send = await listen(app);
      expect((await send("/a", { body: "{", headers: JSON_TYPE })).body).toBe("denied");
      expect((await send("/a", { method: "PUT" })).status).toBe(200);
      expect((await send("/closed")).body).toBe("denied");
      expect((await send("/open")).body).toBe("GET /open");
    });

    test("can parse a native body", async () => {
      const app = express();
      const handler = ({ body, native }) => ok([body.note, native.file.size]);
      const parser = multer({ limits: { fileSize: 4 } }).single("file");
      mount(app, [
        { method: "POST", path: "/", bodyAs: "native", native: { express: [parser] }, handler },
      ]);
      const send = await listen(app.use(problemDetails()));
      const upload = async (text) => {
        const form = new FormData();
        form.set("note", "hi");
        form.set("file", new Blob([text]));
        const encoded = new Response(form);
        const headers = Object.fromEntries(encoded.headers);
        return send("/", { body: await encoded.text(), headers });
      };
      expect((await upload("abc")).body).toEqual(["hi", 3]);
      expect((await upload("abcde")).status).toBe(413);
    });
  });

  describe("behind one of the app's parsers", () => {
    async function serveBehind(parser, route) {
      const reports = [];
      const handler = ({ body }) => ok(body instanceof Uint8Array ? body.toString() : body);
      const app = express().use(parser);
      const onError = (error) => reports.push(error.message);
      mount(app, [{ method: "POST", path: "/", handler, ...route }], { onError });
      const send = await listen(app);
      return { reports, post: (body, headers = JSON_TYPE) => send("/", { body, headers }) };
    }
    const keeping = (keep) =>
      express.json({ verify: (request, _response, bytes) => (request.rawBody = keep(bytes)) });

    test.each([
      ["express.raw", express.raw({ type: "*/*" })],
      ["a parser that keeps rawBody", keeping((bytes) => bytes)],
      ["a parser that keeps rawBody as text", keeping(String)],
      ["a parser of another type", express.urlencoded({ extended: true })],
    ])("bytes are exact and limited after %s", async (_, parser) => {
      const { post } = await serveBehind(parser, { bodyAs: "bytes", maxBodyBytes: 8 });
      expect((await post('[ "é" ]')).body).toBe('[ "é" ]');
      expect((await post('[ "é"  ]')).status).toBe(413);
    });

    test.each([
      ["express.json", "bytes", express.json(), "{ }", JSON_TYPE],
      ["express.urlencoded", "bytes", express.urlencoded({ extended: true }), "a=%61", FORM_TYPE],
      ["express.json", "form", express.json(), "{ }", JSON_TYPE],
      ["express.text", "form", express.text({ type: "*/*" }), "a=1", FORM_TYPE],
    ])("after %s, asking for %s is a 500 that says why", async (_, bodyAs, parser, ...request) => {
      const { post, reports } = await serveBehind(parser, { bodyAs });
      expect((await post(...request)).status).toBe(500);
      expect(reports).toEqual([
        expect.stringMatching(/POST \/ needs the bytes.*Call mount before/),
      ]);
    });

    test.each([true, false])("a form is encoded again (extended: %s)", async (extended) => {
      const { post } = await serveBehind(express.urlencoded({ extended }), { bodyAs: "form" });
      const fields = "a=1&a=2&b[c]=é %26&d[0][e]=3&d[1][e]=4&f=&g[0]=5&g[1][h]=6";
      const { body } = await post(fields.replace("é ", "%C3%A9+"), FORM_TYPE);
      expect([...new URLSearchParams(body)]).toEqual([...new URLSearchParams(fields)]);
    });

    test("JSON keeps to its route's own limit, however it was sent", async () => {
      const { post } = await serveBehind(express.json(), { maxBodyBytes: 40 });
      const ofSize = (size) => JSON.stringify(["a".repeat(size - 4)]);
      for (const [encode, headers] of [
        [String, JSON_TYPE],
        [String, { ...JSON_TYPE, "transfer-encoding": "chunked" }],
        [gzipSync, { ...JSON_TYPE, "content-encoding": "gzip" }],
      ]) {
        expect((await post(encode(ofSize(40)), headers)).status).toBe(200);
        expect((await post(encode(ofSize(41)), headers)).status).toBe(413);
      }
      expect((await post("[]".padEnd(41))).status).toBe(413);
    });
  });

  test("the body of a GET or HEAD is not read", async () => {
    const app = express();
    mount(app, [named("GET", "/")], { maxBodyBytes: 1 });
    const send = await listen(app);
    for (const method of ["GET", "HEAD"]) {
      const init = { method, body: "{{", headers: { "content-length": 2 } };
      expect((await send("/", init)).status).toBe(200);
    }
  });

  test.each([
    ["breaks off", (_request, _response, next) => next(), "Request.Incomplete"],
    ["broke off earlier", (request, _, next) => request.on("close", next), "Request.Incomplete"],
    ["was read in part", (request, _, next) => request.once("data", () => next()), "Unexpected"],
  ])("a body that %s never reaches the handler", async (_, middleware, code) => {
    const [arrived, refused] = [deferred(), deferred()];
    const app = express().use((_request, _response, next) => next(arrived.resolve()), middleware);
    const options = { editProblem: refused.resolve, onError() {} };
    mount(app, [{ ...named("POST", "/"), bodyAs: "bytes" }], options);
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");

    const request = clientOf(server).open("/", { method: "POST" });
    request.write("part");
    await arrived.promise;
    if (code === "Request.Incomplete") request.destroy();
    expect((await refused.promise).code).toBe(code);
  });

  test("error middleware sees a throw, with forwardThrows", async () => {
    const seen = [];
    const bug = new Error("bug");
    const app = express();
    mount(app, [{ method: "POST", path: "/", handler: throwing(bug) }]);
    app.use((error, _request, _response, next) => next(seen.push(error) && error));
    const send = await listen(app.use(problemDetails({ forwardThrows: true, onError() {} })));
    expect((await send("/", { json: [1] })).body.status).toBe(500);
    expect(seen).toEqual([bug]);
  });
});
