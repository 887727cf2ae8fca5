import { once } from "node:events";
import { createReadStream, readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createGunzip } from "node:zlib";
import { AsyncResult, ConflictError, err, ok, UnavailableError } from "@turnout/core";
import { rawReply, reply } from "@turnout/core/http";
import { handle, problemDetails } from "@turnout/express";
import compression from "compression";
import session from "express-session";
import multer from "multer";
import pinoHttp from "pino-http";
import { describe, expect, test, vi } from "vitest";
import { outOfStock, throwing } from "../test/errors.js";
import { EXPRESSES, start } from "../test/express-apps.js";
import { deferred } from "../test/serve.js";
import { cutShort, upload, withoutBoundary } from "../test/upload.js";

const FILE = fileURLToPath(new URL("../test/errors.js", import.meta.url));
const onError = () => {};

describe.each(EXPRESSES)("Express %d", (_, express) => {
  const serveOne = (handler, app = express()) =>
    start(app.get("/", handle(handler)).use(problemDetails({ onError })));
  const answerOf = async (handler, app) => (await serveOne(handler, app)).send("/");

  test("notFound: false leaves unknown routes and OPTIONS to the app", async () => {
    const app = express().get(
      "/stock",
      handle(() => err(outOfStock)),
    );
    app.get("/refused", (_request, _response, next) => next(outOfStock));
    app.use(problemDetails({ notFound: false, typeBase: "urn:shop:" }));
    app.get(/^\/app/, (_request, response) => response.type("html").send("<p>Shop"));
    const { send } = await start(app);
    expect(await send("/app/orders")).toMatchObject({ status: 200, text: "<p>Shop" });
    expect((await send("/stock", { method: "OPTIONS" })).headers.allow).toMatch("GET");
    expect((await send("/stock")).body.type).toBe("urn:shop:Stock.OutOfStock");
    expect((await send("/refused")).status).toBe(409);
  });

  describe("multer", () => {
    const parser = multer({ limits: { fileSize: 4 } }).single("file");
    const done = () => ok();

    describe.each([
      ["passed on", [parser, handle(done)]],
      [
        "thrown",
        handle((request) => promisify(parser)(request, request.res).then(done), {
          readsBody: true,
        }),
      ],
      [
        "caught",
        handle((request) => AsyncResult.try(() => promisify(parser)(request, request.res)), {
          readsBody: true,
        }),
      ],
    ])("its error, %s", (_, handlers) => {
      test.each([
        ["a file that is too large", upload("file", "too long"), 413, "Request.TooLarge"],
        ["an unexpected field", upload("secret", "a"), 400, "Request.MalformedBody"],
        ["a form that is cut short", cutShort, 400, "Request.MalformedBody"],
        ["a form with no boundary", withoutBoundary, 400, "Request.MalformedBody"],
      ])("%s is a 4xx", async (_, request, status, code) => {
        const { send } = await start(express().post("/", handlers).use(problemDetails()));
        const { body, text } = await send("/", request);
        expect(body).toMatchObject({ status, code });
        expect(text).not.toContain("secret");
      });
    });

    test("mapError still comes first", async () => {
      const mapError = () => new ConflictError();
      const { send } = await start(express().post("/", parser).use(problemDetails({ mapError })));
      expect((await send("/", upload("file", "too long"))).status).toBe(409);
    });

    test("a like error in a request that is no upload is a 500", async () => {
      expect((await answerOf(throwing(new Error("Request aborted")))).status).toBe(500);
    });
  });

  describe("a handler that starts an answer of its own and returns ok()", () => {
    test.each([
      ["download", (response) => response.download(FILE)],
      ["sendFile with a callback", (response) => response.sendFile(FILE, () => {})],
      ["a pipe", (response) => createReadStream(FILE).pipe(response)],
      ["render", (response) => response.render(FILE)],
    ])("by %s has it sent", async (_, begin) => {
      const app = express().engine("js", (path, _locals, done) =>
        setImmediate(done, null, readFileSync(path, "utf8")),
      );
      const answer = await answerOf(async (request) => ok(void begin(request.res)), app);
      expect([answer.status, answer.text]).toEqual([200, readFileSync(FILE, "utf8")]);
    });

    test("gets a problem for a missing file", async () => {
      const answer = await answerOf((_, { response }) => ok(response.download(`${FILE}.missing`)));
      expect(answer.body).toMatchObject({ status: 404, detail: "Not Found" });
    });

    test("gets a 204 once that answer has been given up", async () => {
      const handler = (_, { response }) =>
        new Promise((resolve) => response.sendFile(`${FILE}.missing`, () => resolve(ok())));
      expect((await answerOf(handler)).status).toBe(204);
    });
  });

  test("JSON is never sent as a page", async () => {
    const answer = await answerOf((_, { response }) => response.type("html") && ok(["<script>"]));
    expect(answer.headers["content-type"]).toBe("application/json; charset=utf-8");
  });

  test.each([
    [true, "private, max-age=60"],
    [false, "public, max-age=60"],
  ])("a session that sets its cookie at the last (%s) gives %s", async (isNew, sent) => {
    const app = express().use(session({ secret: "s", resave: false, saveUninitialized: isNew }));
    const cached = reply(1, { headers: { "cache-control": "public, max-age=60" } });
    expect((await answerOf(() => ok(cached), app)).headers["cache-control"]).toBe(sent);
  });

  test("compression does not hold back an event", async () => {
    const events = new PassThrough();
    events.write("data: 1\n\n");
    const live = rawReply(events, { headers: { "content-type": "text/event-stream" } });
    const { open } = await serveOne(() => ok(live), express().use(compression()));
    const request = open("/", { headers: { "accept-encoding": "gzip" } });
    const [response] = await once(request.end(), "response");
    const isCompressed = response.headers["content-encoding"] === "gzip";
    const [chunk] = await once(isCompressed ? response.pipe(createGunzip()) : response, "data");
    expect(String(chunk)).toBe("data: 1\n\n");
    response.on("error", () => {});
  });

  describe("pino-http, with its own serialiser", () => {
    async function lineOf(handler) {
      const line = deferred();
      const write = vi.fn((text) => line.resolve(JSON.parse(text)));
      await answerOf(handler, express().use(pinoHttp({}, { write })));
      const logged = await line.promise;
      expect(write).toHaveBeenCalledOnce();
      return logged;
    }

    test("logs a throw with its stack, code and cause, and without its token", async () => {
      const error = Object.assign(new TypeError("No reply", { cause: new Error("Reset") }), {
        code: "ERR_NETWORK",
        token: "secret",
        config: { headers: { authorization: "secret" } },
      });
      const line = await lineOf(throwing(error));
      expect(line.err).toMatchObject({ message: "No reply: Reset", code: "ERR_NETWORK" });
      expect(line.err.stack).toContain(error.stack);
      expect(JSON.stringify(line)).not.toContain("secret");
    });

    test("logs a server failure with its code and kind, and no error for an expected one", async () => {
      const { err: logged } = await lineOf(() => err(new UnavailableError("Down")));
      expect(logged).toMatchObject({ code: "Unavailable", kind: "unavailable", message: "Down" });
      expect(await lineOf(() => err(outOfStock))).not.toHaveProperty("err");
      expect((await lineOf(() => err("text"))).err.message).toBe("text");
    });
  });
});
