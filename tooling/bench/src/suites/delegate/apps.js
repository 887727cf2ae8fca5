import { once } from "node:events";
import * as onExpress from "@turnout/express";
import * as onFastify from "@turnout/fastify";
import express from "express";
import Fastify from "fastify";
import { findOrThrow, findResult } from "../adapters/stock.js";

const bodyOf = ({ message, data }) => ({ message, data });

/** Each app has its own error handler. The plain one throws http-errors. */
export const apps = {
  async "Express 5"(isDelegating) {
    const handler = isDelegating
      ? onExpress.delegate(({ params }) => findResult(params.sku))
      : async ({ params }, response) => void response.json(await findOrThrow(params.sku));
    const server = express()
      .get("/stock/:sku", handler)
      .use((error, _request, response, _next) => response.status(error.status).json(bodyOf(error)))
      .listen(0, "127.0.0.1");
    await once(server, "listening");
    return server;
  },

  async "Fastify 5"(isDelegating) {
    const app = Fastify();
    app.setErrorHandler(
      (error, _request, reply) => void reply.code(error.status).send(bodyOf(error)),
    );
    if (isDelegating) await app.register(onFastify.delegate);
    const find = isDelegating ? findResult : findOrThrow;
    await app
      .get("/stock/:sku", ({ params }) => find(params.sku))
      .listen({ port: 0, host: "127.0.0.1" });
    return app.server;
  },
};
