import { eachResource, schemasOf } from "./resources.js";

const errorOf = (n) => `
class Missing${n} extends defineError("Thing${n}.Missing", {
  kind: "not-found",
  message: (data) => data.id${n},
  schema: Id${n},
}) {}`;

const endpointsOf = (n) => `
  getThing${n}: { path: "/${n}/:id${n}", params: Id${n}, output: Thing${n}, errors: [Missing${n}] },
  listThing${n}: { path: "/${n}", query: Search${n}, output: z.array(Thing${n}), anonymous: true },
  createThing${n}: { path: "/${n}", body: Draft${n}, output: Thing${n}, roles: ["editor"] },
  updateThing${n}: { path: "/${n}/:id${n}", params: Id${n}, body: Draft${n}, output: Thing${n}, errors: [Missing${n}] },
  deleteThing${n}: { path: "/${n}/:id${n}", params: Id${n}, errors: [Missing${n}] },`;

const handlersOf = (n) => `
  getThing${n}: ({ params, caller }) => (caller.tenant ? ok(thing${n}) : err(new Missing${n}(params))),
  listThing${n}: async ({ query }) => ok([thing${n}].slice(0, query.limit)),
  createThing${n}: ({ body }) => ok(created({ ...thing${n}, ...body })),
  updateThing${n}: async ({ params, body }) =>
    params.id${n} ? ok({ ...thing${n}, ...body }) : err(new Missing${n}(params)),
  deleteThing${n}: ({ params }) => (params.id${n} ? ok() : err(new Missing${n}(params))),`;

const callsOf = (n) => `
export async function use${n}(): Promise<string> {
  const params = { id${n}: "1" };
  await client.listThing${n}({ query: { limit: 5 } }).unwrap();
  await client.createThing${n}({ body: draft${n} }).unwrap();
  await client.updateThing${n}({ params, body: draft${n} }).unwrap();
  await client.deleteThing${n}({ params }).unwrap();
  const got = await client.getThing${n}({ params });
  if (got.ok) return got.value.madeAt + got.value.name${n};
  return got.error.code === "Thing${n}.Missing" ? got.error.data.id${n} : got.error.message;
}`;

/** Modules for a contract of this many endpoints. */
export function generate(endpoints) {
  const each = eachResource(endpoints);
  const schemas = `
import { defineError, err, ok } from "@turnout/core";
import { created } from "@turnout/core/http";
import { createContractClient, defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { createClient } from "@turnout/http";
import { z } from "zod";
${each(schemasOf)}${each(errorOf)}`;

  const whole = `${schemas}
const contract = defineContract({ prefix: "/things", endpoints: {${each(endpointsOf)}
} });
export const routes = implement(contract, {
  authenticate: ({ headers }) => ok({ id: "1", tenant: String(headers.host) }),
  handlers: {${each(handlersOf)}
} });
const client = createContractClient(contract, createClient());
${each(callsOf)}`;

  const onFastify = `${whole}
import { mount } from "@turnout/fastify";
import Fastify from "fastify";
mount(Fastify(), routes);`;
  return { schemas, whole, onFastify };
}
