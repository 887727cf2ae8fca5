import { once } from "node:events";
import { createAdaptorServer } from "@hono/node-server";
import { createFetchHandler } from "@turnout/core/http";
import * as turnoutExpress from "@turnout/express";
import * as turnoutFastify from "@turnout/fastify";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { afterEach, describe, vi } from "vitest";

const onExpress = (express) => async (routes, options, prepare) => {
  const app = express();
  app.use((_request, response, next) => {
    response.vary("origin");
    next();
  });
  prepare?.express?.(app);
  turnoutExpress.mount(app, routes, options);
  app.use(turnoutExpress.problemDetails(options));
  return listening(app.listen(0, "127.0.0.1"));
};

async function onFastify(routes, options, prepare) {
  const app = Fastify({ frameworkErrors: turnoutFastify.frameworkErrors });
  await app.register(turnoutFastify.problemDetails, options);
  app.addHook("onRequest", async (_request, reply) => void reply.header("vary", "origin"));
  await prepare?.fastify?.(app);
  turnoutFastify.mount(app, routes);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

function onFetchHandler(routes, options) {
  const handle = createFetchHandler(routes, options);
  const fetch = async (request) => {
    const response = await handle(request);
    response.headers.set("vary", ["origin", response.headers.get("vary") ?? []].flat().join(", "));
    return response;
  };
  const server = createAdaptorServer({ fetch, overrideGlobalObjects: false });
  return listening(server.listen(0, "127.0.0.1"));
}

async function listening(server) {
  await once(server, "listening");
  return server;
}

/**
 * Each serves routes on a loopback port, behind a `Vary` such as CORS sets, and gives the Node server.
 * `prepare.express` and `prepare.fastify` are given the app before the routes are.
 */
export const frameworks = {
  "Express 4": onExpress(express4),
  "Express 5": onExpress(express5),
  Fastify: onFastify,
  "the fetch handler": onFetchHandler,
};

/** Runs a suite on each framework. Its `serve` gives a base URL that lasts until the test ends. */
export function describeFrameworks(suite, names = Object.keys(frameworks)) {
  describe.each(names)("on %s", (name) => {
    const servers = [];
    const onError = vi.fn();
    afterEach(() => {
      onError.mockClear();
      for (const server of servers.splice(0)) server.close().closeAllConnections();
    });
    const serve = async (routes, options, prepare) => {
      const server = await frameworks[name](routes, { onError, ...options }, prepare);
      servers.push(server);
      return `http://127.0.0.1:${server.address().port}`;
    };
    suite({ serve, onError });
  });
}
