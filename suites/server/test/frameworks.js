import { once } from "node:events";
import * as onExpress from "@turnout/express";
import { frameworkErrors, mount, problemDetails, responseSignal } from "@turnout/fastify";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { startNest } from "./nest.js";

/**
 * Each builds the same app in its own idiom, and gives its listening server:
 *
 * - `handlers` maps `"GET /path"` to a handler, or to a handler and its options.
 * - `middleware` runs first, and returns an error to pass on.
 * - `mounts` lists the arguments of each call of `mount`, after the app.
 */
export const frameworks = {
  "Express 4": (app) => startExpress(express4, app),
  "Express 5": (app) => startExpress(express5, app),
  "Fastify 5": startFastify,
  "Nest on Express": (app) => startNest("express", routesOf(app.handlers), app),
  "Nest on Fastify": (app) => startNest("fastify", routesOf(app.handlers), app),
};

async function startExpress(
  express,
  { options, handlers, middleware, mounts = [], bodyLimit = 2 ** 20 },
) {
  const { handle, mount, problemDetails } = onExpress;
  const app = express();
  if (middleware) app.use((request, response, next) => next(middleware(request, response)));
  for (const call of mounts) mount(app, ...call);
  app.use(express.json({ limit: bodyLimit }));
  for (const { method, path, handler, routeOptions } of routesOf(handlers)) {
    const adapted = ({ params, body }, context) =>
      handler({ params, body, response: context.response, getSignal: () => context.signal });
    app[method.toLowerCase()](path, handle(adapted, routeOptions));
  }
  app.use(problemDetails(options));
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

async function startFastify({ options, handlers, middleware, mounts = [], bodyLimit = 2 ** 20 }) {
  const app = Fastify({ frameworkErrors, bodyLimit });
  // The Express app has no text parser either.
  app.removeContentTypeParser("text/plain");
  await app.register(problemDetails, options);
  if (middleware) {
    app.addHook("onRequest", (request, reply, done) => done(middleware(request.raw, reply.raw)));
  }
  for (const call of mounts) mount(app, ...call);
  for (const { method, path, handler, routeOptions } of routesOf(handlers)) {
    const adapted = ({ params, body }, reply) =>
      handler({ params, body, response: reply.raw, getSignal: () => responseSignal(reply) });
    app.route({ method, url: path, config: { turnout: routeOptions }, handler: adapted });
  }
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

function routesOf(handlers = {}) {
  return Object.entries(handlers).map(([address, entry]) => {
    const [method, path] = address.split(" ");
    const [handler, routeOptions] = [entry].flat();
    return { method, path, handler, routeOptions };
  });
}
