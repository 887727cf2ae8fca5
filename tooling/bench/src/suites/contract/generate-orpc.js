import { eachResource, schemasOf } from "./resources.js";

const endpointsOf = (n) => `
  getThing${n}: oc.route({ method: "GET", path: "/${n}/{id${n}}" }).errors({ MISSING${n}: { status: 404, data: Id${n} } }).input(Id${n}).output(Thing${n}),
  listThing${n}: oc.route({ method: "GET", path: "/${n}" }).input(Search${n}).output(z.array(Thing${n})),
  createThing${n}: oc.route({ method: "POST", path: "/${n}", successStatus: 201 }).input(Draft${n}).output(Thing${n}),
  updateThing${n}: oc.route({ method: "PUT", path: "/${n}/{id${n}}" }).errors({ MISSING${n}: { status: 404, data: Id${n} } }).input(Draft${n}.extend(Id${n}.shape)).output(Thing${n}),
  deleteThing${n}: oc.route({ method: "DELETE", path: "/${n}/{id${n}}" }).errors({ MISSING${n}: { status: 404, data: Id${n} } }).input(Id${n}),`;

const handlersOf = (n) => `
  getThing${n}: os.getThing${n}.handler(({ input, context, errors }) => {
    if (context.tenant) return thing${n};
    throw errors.MISSING${n}({ data: input });
  }),
  listThing${n}: os.listThing${n}.handler(async ({ input }) => [thing${n}].slice(0, input.limit)),
  createThing${n}: os.createThing${n}.handler(({ input }) => ({ ...thing${n}, ...input })),
  updateThing${n}: os.updateThing${n}.handler(async ({ input, errors }) => {
    if (input.id${n}) return { ...thing${n}, ...input };
    throw errors.MISSING${n}({ data: input });
  }),
  deleteThing${n}: os.deleteThing${n}.handler(({ input, errors }) => {
    if (!input.id${n}) throw errors.MISSING${n}({ data: input });
  }),`;

const callsOf = (n) => `
export async function use${n}(): Promise<string> {
  const params = { id${n}: "1" };
  await client.listThing${n}({ limit: 5 });
  await client.createThing${n}(draft${n});
  await client.updateThing${n}({ ...params, ...draft${n} });
  await client.deleteThing${n}(params);
  const got = await safe(client.getThing${n}(params));
  if (got.isSuccess) return got.data.madeAt + got.data.name${n};
  return isDefinedError(got.error) ? got.error.data.id${n} : got.error.message;
}`;

/** The same API as an oRPC contract, served on Fastify. */
export function generateOrpc(endpoints) {
  const each = eachResource(endpoints);
  return `
import { isDefinedError, safe } from "@orpc/client";
import { oc, type ContractRouterClient } from "@orpc/contract";
import { OpenAPIHandler } from "@orpc/openapi/fastify";
import { implement } from "@orpc/server";
import Fastify from "fastify";
import { z } from "zod";
${each(schemasOf)}
const contract = {${each(endpointsOf)}
};
const os = implement(contract).$context<{ tenant: string }>();
const handler = new OpenAPIHandler(os.router({${each(handlersOf)}
}));
Fastify().all("/*", (request, reply) => handler.handle(request, reply, { context: { tenant: request.host } }));
declare const client: ContractRouterClient<typeof contract>;
${each(callsOf)}`;
}
