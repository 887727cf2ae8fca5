import { once } from "node:events";
import { text } from "node:stream/consumers";
import { ConflictError, err, NotFoundError, ok, UnavailableError } from "@turnout/core";
import { rawReply } from "@turnout/core/http";
import * as onExpress from "@turnout/express";
import * as onFastify from "@turnout/fastify";
import Fastify from "fastify";
import createError from "http-errors";
import { describe, expect, test, vi } from "vitest";
import { outOfStock, throwing } from "../test/errors.js";
import { EXPRESSES, start } from "../test/express-apps.js";
import { clientOf, deferred, WITHHELD } from "../test/serve.js";

/**
 * Each serves a handler at `/handled` and `/mounted`. `seen` holds what the framework's error path
 * was given, with the status that a monitor would take it for.
 */
const onExpressOf = (express) => async (handler, options, routeOptions) => {
  const seen = [];
  const app = express().get("/handled", onExpress.handle(handler, routeOptions));
  onExpress.mount(app, [{ method: "GET", path: "/mounted", handler }], routeOptions);
  app.use((error, _request, _response, next) => {
    seen.push({ error, status: error.status ?? 500 });
    next(error);
  });
  app.use(onExpress.problemDetails({ forwardThrows: true, ...options }));
  return { seen, ...(await start(app)) };
};

async function onFastify5(handler, options, routeOptions) {
  const seen = [];
  const app = Fastify();
  app.addHook("onError", async (_request, reply, error) => {
    seen.push({ error, status: reply.statusCode });
  });
  await app.register(onFastify.problemDetails, options);
  app.get("/handled", { config: { turnout: routeOptions } }, handler);
  onFastify.mount(app, [{ method: "GET", path: "/mounted", handler }], routeOptions);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return { seen, ...clientOf(app.server) };
}

const frameworks = [
  ...EXPRESSES.map(([version, express]) => [`Express ${version}`, onExpressOf(express)]),
  ["Fastify 5", onFastify5],
];
const bug = new Error("secret");
const down = new UnavailableError("secret");

describe.each(frameworks)("%s", (_, serveWith) => {
  describe.each(["/handled", "/mounted"])("the error path of %s", (path) => {
    async function outcomeOf(handler, options, routeOptions) {
      const onError = vi.fn();
      const { send, seen } = await serveWith(handler, { onError, ...options }, routeOptions);
      const answer = await send(path);
      return { ...answer, seen, reported: onError.mock.calls.map(([error]) => error) };
    }

    test.each([
      ["a throw", throwing(bug)],
      ["a rejection", () => Promise.reject(bug)],
      ["a returned exception", () => err(bug)],
    ])("gets %s once, as it is", async (_, handler) => {
      const { body, seen, reported } = await outcomeOf(handler);
      expect(body).toMatchObject({ status: 500, code: "Unexpected", detail: WITHHELD });
      expect([seen, reported]).toEqual([[{ error: bug, status: 500 }], [bug]]);
      expect(seen[0].error).toBe(bug);
    });

    test("gets a server failure with its code and kind, and onError gets the real one", async () => {
      const { body, seen, reported } = await outcomeOf(() => err(down));
      expect(body).toMatchObject({ status: 503, code: "Unavailable", detail: WITHHELD });
      expect(seen.map(({ error, status }) => [error.message, status])).toEqual([
        ["secret [Unavailable, unavailable]", 503],
      ]);
      expect(seen[0].error).toBeInstanceOf(UnavailableError);
      expect(reported).toHaveLength(1);
      expect([reported[0] === down, down.message]).toEqual([true, "secret"]);
    });

    test("does not get a success or an expected failure", async () => {
      expect(await outcomeOf(() => ok(1))).toMatchObject({ status: 200, seen: [] });
      expect(await outcomeOf(() => err(outOfStock))).toMatchObject({ status: 409, seen: [] });
    });

    test.each([
      ["a thrown domain error", throwing(new NotFoundError("secret", { expose: true }))],
      [
        "an HTTP client's error",
        throwing(Object.assign(new Error(), { status: 404, response: {} })),
      ],
      ["a thrown result", throwing(err(outOfStock))],
      ["a throw of Express's word for skipping a route", throwing("route")],
      ["a returned text", () => err("secret")],
      ["a value that cannot be sent", () => ok(1n)],
    ])("gets %s with the status 500 that callers get", async (_, handler) => {
      const { status, text, seen, reported } = await outcomeOf(handler);
      expect([status, seen.length, reported.length]).toEqual([500, 1, 1]);
      expect([200, 500]).toContain(seen[0].status);
      expect(text).not.toMatch(/secret|A-1/);
    });

    test("leaves the route's options in force", async () => {
      const routeOptions = { statusByCode: { "Stock.OutOfStock": 507 }, typeBase: "urn:route:" };
      const { body, seen } = await outcomeOf(() => err(outOfStock), {}, routeOptions);
      expect([body.type, body.status]).toEqual(["urn:route:Stock.OutOfStock", 507]);
      expect(seen).toMatchObject([{ status: 507 }]);
    });

    test("gets a throw that mapError explains, once, with its 4xx", async () => {
      const mapError = vi.fn(() => new ConflictError());
      const { status, seen, reported } = await outcomeOf(throwing(bug), { mapError });
      expect([status, mapError.mock.calls.length, reported]).toEqual([409, 1, []]);
      expect(seen).toMatchObject([{ status: 409 }]);
    });

    test("gets a thrown 4xx of http-errors as it is", async () => {
      const error = createError(403);
      const { status, seen } = await outcomeOf(throwing(error));
      expect([status, seen]).toEqual([403, [{ error, status: 403 }]]);
    });

    test("gets the throw when mapError fails too", async () => {
      const { status, seen, reported } = await outcomeOf(throwing(bug), {
        mapError: throwing(down),
      });
      expect([status, seen.length, reported[0], reported[1].cause]).toEqual([500, 1, bug, down]);
    });

    test("gets the failure of a stream that has begun, which is broken off", async () => {
      const received = deferred();
      async function* rows() {
        yield "first";
        await received.promise;
        throw bug;
      }
      const onError = vi.fn();
      const { open, seen } = await serveWith(() => ok(rawReply(rows())), { onError });
      const [response] = await once(open(path).end(), "response");
      received.resolve();
      await expect(text(response)).rejects.toThrow("aborted");
      expect([seen.map(({ error }) => error), onError.mock.calls.length]).toEqual([[bug], 1]);
    });
  });
});

describe.each(EXPRESSES)("forwardThrows on Express %d", (_, express) => {
  const { handle, problemDetails } = onExpress;
  const onError = () => {};
  const own = (_error, _request, response, _next) => response.status(418).end();

  test.each([
    [{}, {}, 500],
    [{ forwardThrows: true }, {}, 418],
    [{}, { forwardThrows: true }, 418],
    [{ forwardThrows: true }, { forwardThrows: false }, 500],
  ])("as %j for the app and %j for a route gives %d", async (ofApp, ofRoute, status) => {
    const app = express().get("/", handle(throwing(bug), ofRoute));
    const { send } = await start(app.use(own, problemDetails({ onError, ...ofApp })));
    expect((await send("/")).status).toBe(status);
  });

  test("reaches a route's own error middleware", async () => {
    const app = express().get("/", handle(throwing(bug), { forwardThrows: true }), own);
    expect((await (await start(app)).send("/")).status).toBe(418);
  });

  test("answers for the error that middleware puts in its place", async () => {
    const app = express().get("/", handle(throwing(bug)));
    app.use((_error, _request, _response, next) => next(outOfStock));
    const { send } = await start(app.use(problemDetails({ forwardThrows: true })));
    expect((await send("/")).status).toBe(409);
  });

  test("must be true or false", () => {
    expect(() => problemDetails({ forwardThrows: "yes" })).toThrow("true or false");
    expect(() => handle(() => ok(), { forwardThrows: 1 })).toThrow("true or false");
  });
});
