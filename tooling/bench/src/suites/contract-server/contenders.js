import { OpenAPIHandler } from "@orpc/openapi/fastify";
import { os } from "@orpc/server";
import { initContract } from "@ts-rest/core";
import { initServer } from "@ts-rest/fastify";
import { ok } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { mount, problemDetails } from "@turnout/fastify";
import Fastify from "fastify";
import * as provider6 from "fastify-type-provider-zod";
import * as provider7 from "fastify-type-provider-zod-7";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { findOrder, schemasOf } from "./orders.js";

const { Params, Query, Order } = schemasOf(z);

const handler = async ({ params, query }) => await findOrder(params.id, query);

function typeProvider({ validatorCompiler, serializerCompiler }, prepare = (schema) => schema) {
  return (app) => {
    const [params, querystring, order] = [Params, Query, Order].map((one) => prepare(one));
    app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
    app.get("/orders/:id", { schema: { params, querystring, response: { 200: order } } }, handler);
  };
}

function turnout(prepare = (schema) => schema) {
  return async (app) => {
    const [params, query, output] = [Params, Query, Order].map((one) => prepare(one));
    const orders = defineContract({
      prefix: "/orders",
      anonymous: true,
      endpoints: { getOrder: { params, query, output } },
    });
    const getOrder = async ({ params, query }) => ok(await findOrder(params.id, query));
    await app.register(problemDetails);
    mount(app, implement(orders, { handlers: { getOrder } }));
  };
}

/** Each checks the path and the query, and puts the order through its schema. */
export const contenders = {
  "fastify-type-provider-zod 6": typeProvider(provider6),
  "fastify-type-provider-zod 6, with z.compile": typeProvider(provider6, z.compile),
  "fastify-type-provider-zod 7": typeProvider(provider7),
  Turnout: turnout(),
  "Turnout, with z.compile": turnout(z.compile),

  oRPC(app) {
    const getOrder = os
      .route({ method: "GET", path: "/orders/{id}" })
      .input(Params.extend(Query.shape))
      .output(Order)
      .handler(async ({ input }) => await findOrder(input.id, input));
    const openApi = new OpenAPIHandler({ getOrder });
    app.all("/*", async (request, reply) => {
      const { matched } = await openApi.handle(request, reply);
      if (!matched) reply.code(404).send();
    });
  },

  "ts-rest, on zod 3"(app) {
    const { Params: pathParams, Query: query, Order: order } = schemasOf(z3);
    const contract = initContract().router({
      getOrder: {
        method: "GET",
        path: "/orders/:id",
        pathParams,
        query,
        responses: { 200: order },
      },
    });
    const server = initServer();
    const router = server.router(contract, {
      getOrder: async (request) => ({
        status: 200,
        body: await findOrder(request.params.id, request.query),
      }),
    });
    app.register(server.plugin(router), { responseValidation: true });
  },

  // The limit: it writes only the schema's fields, but does not check them.
  "Fastify with a JSON schema"(app) {
    const [params, querystring, order] = [Params, Query, Order].map((schema) =>
      z.toJSONSchema(schema, { target: "draft-7" }),
    );
    app.get("/orders/:id", { schema: { params, querystring, response: { 200: order } } }, handler);
  },
};

export async function appOf(name) {
  const app = Fastify();
  await contenders[name](app);
  return app;
}
