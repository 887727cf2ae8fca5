// The process that serves one contender.
import { ok } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { mount, problemDetails } from "@turnout/fastify";
import { runOnce } from "@turnout/resilience";
import Fastify from "fastify";
import { z } from "zod";

const lines = z.array(z.object({ sku: z.string(), quantity: z.int() }));
const orders = defineContract({
  prefix: "/orders",
  anonymous: true,
  endpoints: {
    createOrder: {
      idempotencyKey: process.argv[2] === "keyed",
      body: z.object({ lines }),
      output: z.object({ id: z.int(), lines }),
    },
  },
});

let lastId = 0;
const app = Fastify();
await app.register(problemDetails);
mount(
  app,
  implement(orders, {
    // Room for every key of the benchmark, which would otherwise end in refusals.
    runOnce: runOnce({ maxEntries: 1e7, maxBytes: 2 ** 32 }),
    handlers: { createOrder: async ({ body }) => ok({ id: ++lastId, ...body }) },
  }),
);
await app.listen({ port: 0, host: "127.0.0.1" });
process.once("disconnect", () => process.exit());
process.send({ port: app.server.address().port });
