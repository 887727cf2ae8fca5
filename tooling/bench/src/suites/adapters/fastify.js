import { problemDetails } from "@turnout/fastify";
import Fastify from "fastify";
import { findOrThrow, findOrUndefined, findResult, problem, PROBLEM_TYPE } from "./stock.js";

export const styles = {
  "by hand"(app) {
    app.get("/stock/:sku", async ({ params: { sku }, url }, reply) => {
      const item = await findOrUndefined(sku);
      if (item) return item;
      reply.code(409).type(PROBLEM_TYPE);
      return problem(url, { sku, left: 0 });
    });
  },

  async Turnout(app) {
    await app.register(problemDetails);
    app.get("/stock/:sku", ({ params }) => findResult(params.sku));
  },

  "throwing http-errors"(app) {
    app.get("/stock/:sku", ({ params }) => findOrThrow(params.sku));
    app.setErrorHandler((error, { url }, reply) => {
      reply.code(error.status).type(PROBLEM_TYPE);
      return problem(url, error.data, error.message);
    });
  },
};

export async function listen(style) {
  const app = Fastify();
  await styles[style](app);
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}
