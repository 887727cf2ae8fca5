const VERBS = ["get", "list", "create", "update", "delete"];

const schemasOf = (n) => `
const Id${n} = z.object({ id${n}: z.string() });
const Search${n} = z.object({ limit: z.number().default(20), tags${n}: z.array(z.string()).optional() });
const Draft${n} = z.object({
  name${n}: z.string().min(1),
  state: z.enum(["draft", "live"]),
  lines: z.array(z.object({ sku${n}: z.string(), quantity: z.number() })),
});
const Thing${n} = Draft${n}.extend({ id: z.string(), madeAt: z.date() });
class Missing${n} extends defineError("Thing${n}.Missing", {
  kind: "not-found",
  message: (data) => data.id${n},
  schema: Id${n},
}) {}
declare const thing${n}: z.output<typeof Thing${n}>;
declare const draft${n}: z.input<typeof Draft${n}>;`;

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

/**
 * A module for a contract of this many endpoints. Each resource has schemas and an error of its own,
 * with fields that no other has, so that the compiler cannot reuse one resource's work for the next.
 */
export function generate(endpoints) {
  const resources = Array.from({ length: endpoints / VERBS.length }, (_, n) => n);
  const each = (write) => resources.map(write).join("");
  const schemas = `
import { defineError, err, ok } from "@turnout/core";
import { created } from "@turnout/core/http";
import { createContractClient, defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { createClient } from "@turnout/http";
import { z } from "zod";
${each(schemasOf)}`;

  const whole = `${schemas}
const contract = defineContract({ prefix: "/things", endpoints: {${each(endpointsOf)}
} });
export const routes = implement(contract, {
  authenticate: ({ headers }) => ok({ id: "1", tenant: String(headers.host) }),
  handlers: {${each(handlersOf)}
} });
const client = createContractClient(contract, createClient());
${each(callsOf)}`;
  return { schemas, whole };
}
