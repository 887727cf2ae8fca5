import { once } from "node:events";
import * as turnoutExpress from "@turnout/express";
import * as turnoutFastify from "@turnout/fastify";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";

const onExpress = (express) => async (routes, options) => {
  const app = express();
  app.use((_request, response, next) => {
    response.vary("origin");
    next();
  });
  turnoutExpress.mount(app, routes, options);
  app.use(turnoutExpress.problemDetails(options));
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
};

async function onFastify(routes, options) {
  const app = Fastify({ frameworkErrors: turnoutFastify.frameworkErrors });
  await app.register(turnoutFastify.problemDetails, options);
  app.addHook("onRequest", async (_request, reply) => void reply.header("vary", "origin"));
  turnoutFastify.mount(app, routes);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

/** Each serves routes on a loopback port, behind a `Vary` such as CORS sets, and gives the Node server. */
export const frameworks = {
  "Express 4": onExpress(express4),
  "Express 5": onExpress(express5),
  Fastify: onFastify,
};
