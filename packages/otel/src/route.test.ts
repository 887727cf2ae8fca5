import { once } from "node:events";
import { traceRequests } from "@turnout/otel";
import express5 from "express";
import express4 from "express4";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { registerSdk } from "../test/sdk.js";

const answer = (_req, res) => res.end();

/** The `http.route` of each server span of one request. */
async function routesOf(app, path) {
  const { spans } = registerSdk();
  const server = app.use((_error, _req, res, _next) => res.end()).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  await fetch(`http://127.0.0.1:${server.address().port}${path}`);
  await vi.waitUntil(() => spans().length > 0, { timeout: 20_000, interval: 5 });

  for (const { name, attributes } of spans()) expect(name).toBe(`GET ${attributes["http.route"]}`);
  return spans().map(({ attributes }) => attributes["http.route"]);
}

describe.each([
  [4, express4],
  [5, express5],
])("on Express %i", (_version, express) => {
  const traced = () => express().use(traceRequests());
  const orders = (handler = answer, options) => express.Router(options).get("/orders/:id", handler);

  test.each([
    ["/shops/:shop", "/shops/acme"],
    ["/shops/:shop", "/shops/shops"],
    ["/shops/:shop", "/shops/s"],
    ["/shops/:shop", "/shops/caf%C3%A9%2F1"],
    ["/:region/:shop", "/7/7"],
    ["/v:version/:from-:to/all", "/v2/10-20/all"],
  ])("a router at %s hides the values in %s", async (mount, path) => {
    const app = traced().use(mount, orders());
    expect(await routesOf(app, `${path}/orders/9`)).toEqual([`${mount}/orders/:id`]);
  });

  test.each([false, true])("mounts nest, with mergeParams %s", async (mergeParams) => {
    const inner = express
      .Router({ mergeParams })
      .use("/stores/:store", orders(answer, { mergeParams }));
    const app = traced().use("/shops/:shop", express().use("/old", inner));
    expect(await routesOf(app, "/shops/o/old/stores/o/orders/9")).toEqual([
      "/shops/:shop/old/stores/:store/orders/:id",
    ]);
  });

  test("a merged parameter is not looked for inside the words of a later mount", async () => {
    const inner = express.Router({ mergeParams: true }).use("/old", orders());
    expect(await routesOf(traced().use("/:shop", inner), "/o/old/orders/9")).toEqual([
      "/:shop/old/orders/:id",
    ]);
  });

  test("a mount that was tried and left counts for nothing, and an error loses nothing", async () => {
    const fail = (_req, _res, next) => next(new Error());
    const app = traced().use("/:a/:b", express.Router()).use("/shops/:shop", orders(fail));
    expect(await routesOf(app, "/shops/7/orders/9")).toEqual(["/shops/:shop/orders/:id"]);
  });

  test("a captured group is hidden", async () => {
    const app = traced().use(/^\/shops\/(\d+)/, orders());
    expect(await routesOf(app, "/shops/7/orders/9")).toEqual(["/shops/*/orders/:id"]);
  });

  test("a value that app.param changed hides the whole mount", async () => {
    const app = traced()
      .param("shop", (req, _res, next, shop) => next(void (req.params.shop = shop.toUpperCase())))
      .use("/shops/:shop", orders());
    expect(await routesOf(app, "/shops/acme/orders/9")).toEqual(["/*/orders/:id"]);
  });

  test("added at a mount it reads that mount, and added inside one it keeps only words", async () => {
    const inside = express.Router().use(traceRequests(), orders());
    const app = express().use("/v2/shops/:shop", traceRequests(), inside);
    expect(await routesOf(app, "/v2/shops/42/orders/9")).toEqual([
      "/v2/shops/:shop/orders/:id",
      "/v2/shops/*/orders/:id",
    ]);
  });
});

test("a wildcard in a mount path of Express 5 is hidden", async () => {
  const app = express5()
    .use(traceRequests())
    .use("/files/*path/raw", express5.Router().get("/", answer));
  expect(await routesOf(app, "/files/a/b/raw")).toEqual(["/files/*path/raw"]);
});
