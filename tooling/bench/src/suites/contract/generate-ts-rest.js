import { eachResource, schemasOf } from "./resources.js";

const endpointsOf = (n) => `
  getThing${n}: { method: "GET", path: "/${n}/:id${n}", pathParams: Id${n}, responses: { 200: Thing${n}, 404: Id${n} } },
  listThing${n}: { method: "GET", path: "/${n}", query: Search${n}, responses: { 200: z.array(Thing${n}) } },
  createThing${n}: { method: "POST", path: "/${n}", body: Draft${n}, responses: { 201: Thing${n} } },
  updateThing${n}: { method: "PUT", path: "/${n}/:id${n}", pathParams: Id${n}, body: Draft${n}, responses: { 200: Thing${n}, 404: Id${n} } },
  deleteThing${n}: { method: "DELETE", path: "/${n}/:id${n}", pathParams: Id${n}, responses: { 204: c.noBody(), 404: Id${n} } },`;

const handlersOf = (n) => `
  getThing${n}: async ({ params, request }) =>
    request.host ? { status: 200, body: thing${n} } : { status: 404, body: params },
  listThing${n}: async ({ query }) => ({ status: 200, body: [thing${n}].slice(0, query.limit) }),
  createThing${n}: async ({ body }) => ({ status: 201, body: { ...thing${n}, ...body } }),
  updateThing${n}: async ({ params, body }) =>
    params.id${n} ? { status: 200, body: { ...thing${n}, ...body } } : { status: 404, body: params },
  deleteThing${n}: async ({ params }) =>
    params.id${n} ? { status: 204, body: undefined } : { status: 404, body: params },`;

const callsOf = (n) => `
export async function use${n}(): Promise<string> {
  const params = { id${n}: "1" };
  await client.listThing${n}({ query: { limit: 5 } });
  await client.createThing${n}({ body: draft${n} });
  await client.updateThing${n}({ params, body: draft${n} });
  await client.deleteThing${n}({ params });
  const got = await client.getThing${n}({ params });
  if (got.status === 200) return got.body.madeAt + got.body.name${n};
  return got.status === 404 ? got.body.id${n} : String(got.status);
}`;

/** The same API as a ts-rest contract, served on Fastify. */
export function generateTsRest(endpoints) {
  const each = eachResource(endpoints);
  return `
import { initClient, initContract } from "@ts-rest/core";
import { initServer } from "@ts-rest/fastify";
import Fastify from "fastify";
import { z } from "zod";
${each(schemasOf)}
const c = initContract();
const contract = c.router({${each(endpointsOf)}
});
const server = initServer();
const router = server.router(contract, {${each(handlersOf)}
});
Fastify().register(server.plugin(router));
const client = initClient(contract, { baseUrl: "" });
${each(callsOf)}`;
}
