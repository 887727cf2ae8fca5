// What delegate does that a plain app has no twin for.
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { DependencyError, err, NotFoundError, none, ok } from "@turnout/core";
import { rawReply } from "@turnout/core/http";
import * as onExpress from "@turnout/express";
import * as onFastify from "@turnout/fastify";
import Fastify from "fastify";
import { describe, expect, test } from "vitest";
import { delegating } from "../test/delegating.js";
import { outOfStock, throwing } from "../test/errors.js";
import { EXPRESSES, start } from "../test/express-apps.js";
import { deferred, WITHHELD } from "../test/serve.js";

const down = new DependencyError("secret");

describe.each(Object.keys(delegating))("%s", (framework) => {
  async function outcomeOf(handler, options) {
    const { send, seen } = await delegating[framework](handler, options);
    return { ...(await send("/")), seen };
  }

  test.each([
    ["a domain error", down, 502],
    ["an exception", new Error("secret"), 500],
    ["an object", { status: 404, message: "secret" }, 500],
    ["text", "secret", 500],
  ])("%s from 500 up is withheld, and is the cause", async (_, error, expected) => {
    const { status, text, seen } = await outcomeOf(() => err(error));
    expect([status, text.includes(WITHHELD), text.includes("secret")]).toEqual([
      expected,
      true,
      false,
    ]);
    expect(seen).toMatchObject([{ status: expected, expose: false }]);
    expect(seen[0].cause).toBe(error);
  });

  test("statuses, the challenge and successStatus can be set", async () => {
    const options = { statusByKind: { conflict: 401 }, challenge: "Basic", successStatus: 204 };
    const { status, headers } = await outcomeOf(() => err(outOfStock), options);
    expect([status, headers["www-authenticate"]]).toEqual([401, "Basic"]);
    expect((await outcomeOf(() => ok(), options)).status).toBe(204);
  });

  test("toException gives the app's own exception, or undefined for the usual one", async () => {
    const own = Object.assign(new Error("Mine"), { statusCode: 418 });
    const toException = (error) => (NotFoundError.is(error) ? own : undefined);
    for (const result of [err(new NotFoundError()), ok(none)]) {
      expect(await outcomeOf(() => result, { toException })).toMatchObject({
        status: 418,
        seen: [own],
      });
    }
    expect((await outcomeOf(() => err(outOfStock), { toException })).status).toBe(409);
  });

  test.each([
    ["throws", throwing(new Error("secret")), /toException option threw/],
    ["is async", async () => new Error("secret"), /must be synchronous/],
    ["gives Express's word for skipping a route", () => "route", /must return an exception/],
  ])("a toException that %s gives a bare 500, and loses nothing", async (_, toException, why) => {
    const { status, text, seen } = await outcomeOf(() => err(outOfStock), { toException });
    expect([status, /secret|A-1/.test(text)]).toEqual([500, false]);
    expect(seen[0].cause.errors).toEqual([outOfStock]);
    expect(seen[0].cause.cause.message).toMatch(why);
  });

  test.each([
    ["a promise", () => ok(Promise.resolve(1)), /Await it/],
    ["a BigInt", () => ok({ n: 1n }), /BigInt/],
    ["a missing file", () => ok(rawReply(createReadStream("missing"))), /ENOENT/],
  ])("a success that is %s is passed on as a throw would be", async (_, handler, message) => {
    const { status, seen } = await outcomeOf(handler);
    expect([status, seen.map((error) => error.message)]).toEqual([
      500,
      [expect.stringMatching(message)],
    ]);
  });

  test("a stream that fails half-way is broken off", async () => {
    const received = deferred();
    async function* rows() {
      yield "first";
      await received.promise;
      throw new Error("Broken");
    }
    const { open } = await delegating[framework](() => ok(rawReply(rows())));
    const [response] = await once(open("/").end(), "response");
    received.resolve();
    await expect(text(response)).rejects.toThrow("aborted");
  });

  test("an option of problem details is refused", async () => {
    await expect(delegating[framework](ok, { editProblem() {} })).rejects.toThrow(
      /no option "editProblem": use toException/,
    );
  });
});

describe.each(EXPRESSES)("Express %d", (_, express) => {
  test("a handler can leave the response to Express", async () => {
    const file = fileURLToPath(import.meta.url);
    const sending = onExpress.delegate((_request, { response }) =>
      ok(void response.sendFile(file)),
    );
    const { send } = await start(express().get("/", sending));
    expect((await send("/")).text).toContain("leave the response to Express");
  });

  test("a rejection with nothing is still a failure", async () => {
    const app = express().get(
      "/",
      onExpress.delegate(() => Promise.reject()),
    );
    expect((await (await start(app)).send("/")).status).toBe(500);
  });

  test("beside problemDetails, a failure keeps its status and code", async () => {
    const reported = [];
    const app = express().get(
      "/stock",
      onExpress.delegate(() => err(outOfStock)),
    );
    app.get(
      "/down",
      onExpress.delegate(() => err(down)),
    );
    const { send } = await start(
      app.use(onExpress.problemDetails({ onError: (error) => reported.push(error) })),
    );
    expect((await send("/stock")).body).toMatchObject({
      status: 409,
      code: outOfStock.code,
      data: outOfStock.data,
    });
    expect((await send("/down")).body).toMatchObject({
      status: 502,
      code: "Dependency",
      detail: WITHHELD,
    });
    expect(reported).toEqual([down]);
  });
});

describe("Fastify 5", () => {
  const failing = () => err(outOfStock);

  test("a result is no 200 from an earlier route, a hook or reply.send", async () => {
    const app = Fastify().get("/earlier", failing);
    await app.register(onFastify.delegate);
    app.get("/hook", { onRequest: async (_request, reply) => reply.send(failing()) }, () => 1);
    app.get("/sent", (_request, reply) => reply.send(failing()));
    for (const path of ["/earlier", "/hook", "/sent"]) {
      expect((await app.inject(path)).json()).toMatchObject({
        statusCode: 409,
        code: outOfStock.code,
      });
    }
  });

  test("an exception that is no Error is never sent as a success", async () => {
    const app = Fastify().get("/", failing);
    await app.register(onFastify.delegate, { toException: () => ({ statusCode: 418 }) });
    expect((await app.inject("/")).statusCode).toBe(418);
  });

  test("each scope follows its nearest plugin, and a route's options go on top", async () => {
    const app = Fastify();
    await app.register(onFastify.delegate, { statusByKind: { conflict: 400 } });
    app.get("/old", failing);
    app.get("/own", { config: { turnout: { statusByKind: { conflict: 410 } } } }, failing);
    const v2 = async (scope) => {
      await scope.register(onFastify.problemDetails);
      scope.get("/new", failing).register(async (inner) => {
        await inner.register(onFastify.delegate);
        inner.get("/inner", () => ok("text"));
      });
    };
    await app.register(v2, { prefix: "/v2" });
    const get = async (path) => (await app.inject(path)).json();
    expect([(await get("/old")).statusCode, (await get("/own")).statusCode]).toEqual([400, 410]);
    expect(await get("/v2/new")).toMatchObject({ type: "about:blank", status: 409 });
    expect(await get("/v2/nowhere")).toMatchObject({ code: "Route.NotFound" });
    expect(await get("/nowhere")).toMatchObject({ statusCode: 404 });
    expect((await app.inject("/v2/inner")).body).toBe("text");
  });
});
