import { once } from "node:events";
import { err, ok } from "@turnout/core";
import { handle, mount, problemDetails } from "@turnout/express";
import express5 from "express";
import express4 from "express4";
import { describe, expect, test } from "vitest";
import { outOfStock } from "../test/errors.js";
import { clientOf } from "../test/serve.js";

async function start(app) {
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return clientOf(server).send;
}

describe.each([
  [4, express4],
  [5, express5],
])("Express %d", (_, express) => {
  const failing = handle(() => err(outOfStock));
  const named = (name) => problemDetails({ traceId: () => name });
  const routerOf = (last) => {
    const router = express.Router().get("/stock", failing);
    return last ? router.use(last) : router;
  };
  const nameAt = async (app, path) => (await (await start(app))(path)).body.traceId;

  test.each([
    ["the app", () => express().use("/v1/eu", routerOf()).use(named("it"))],
    [
      "a path",
      () => express().use("/v1/eu", routerOf()).use("/v2", named("no")).use("/v1", named("it")),
    ],
    [
      "a router",
      () =>
        express()
          .use("/v1/:region", routerOf(named("it")))
          .use(named("no")),
    ],
    [
      "the app, past another router",
      () =>
        express()
          .use("/v2", routerOf(named("no")))
          .use("/v1/eu", routerOf(), named("it")),
    ],
    ["a parent app", () => express().use("/v1", express().use("/eu", routerOf())).use(named("it"))],
    [
      "a path of a sub-app",
      () =>
        express()
          .use("/v1", express().use("/eu", routerOf(), named("it")))
          .use(named("no")),
    ],
  ])("a handler takes the options of problemDetails on %s", async (_, build) => {
    const { body } = await (await start(build()))("/v1/eu/stock");
    expect(body).toMatchObject({ status: 409, traceId: "it" });
  });

  test("one handler in two apps takes the options of each", async () => {
    const appNamed = (name) => express().get("/", failing).use(named(name));
    expect([await nameAt(appNamed("a"), "/"), await nameAt(appNamed("b"), "/")]).toEqual([
      "a",
      "b",
    ]);
  });

  test("problemDetails counts from when it is added", async () => {
    const app = express().get("/", failing);
    expect(await nameAt(app, "/")).toBeUndefined();
    expect(await nameAt(app.use(named("late")), "/")).toBe("late");
  });

  test("nothing is written to the request", async () => {
    const changed = [];
    const watch = (request, response, next) => {
      const before = { ...request };
      response.once("finish", () => {
        const keys = Object.keys(request).filter((key) => request[key] !== before[key]);
        // Express's router sets the first two, and Node the rest.
        changed.push(...keys.filter((key) => !/^(params|route|_.*|complete)$/.test(key)));
      });
      next();
    };
    const app = express().use(watch);
    app.get(
      "/",
      handle((_request, { signal }) => ok(signal.aborted)),
    );
    mount(app, [{ method: "POST", path: "/", handler: ({ body }) => ok(body) }]);
    const send = await start(app.use(problemDetails()));
    expect([(await send("/?a=1")).body, (await send("/?a=1", { json: 1 })).body]).toEqual([
      false,
      1,
    ]);
    expect(changed).toEqual([]);
  });

  test("a mounted route sees no body as undefined, also after express.json", async () => {
    const app = express().use(express.json());
    mount(app, [{ method: "POST", path: "/", handler: ({ body }) => ok(typeof body) }]);
    expect((await (await start(app))("/", { method: "POST" })).body).toBe("undefined");
  });
});
