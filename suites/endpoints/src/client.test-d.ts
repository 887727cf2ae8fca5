import { defineError, ok, type AsyncResult, type ErrorOf } from "@turnout/core";
import type { IdempotencyInProgressError, IdempotencyKeyReusedError } from "@turnout/core";
import { createContractClient, defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { createClient, type HttpError } from "@turnout/http";
import {
  bulkhead,
  circuitBreaker,
  rateLimit,
  runOnce,
  standardPipeline,
  pipeline,
  type CircuitOpenError,
} from "@turnout/resilience";
import { expectTypeOf } from "vitest";
import { z } from "zod";

class UnknownSku extends defineError("Stock.UnknownSku", {
  kind: "not-found",
  message: "No such SKU",
}) {}

const getStock = { params: z.object({ sku: z.string() }), output: z.object({ left: z.number() }) };
const stock = defineContract({ anonymous: true, errors: [UnknownSku], endpoints: { getStock } });
const params = { sku: "A" };

const plain = createContractClient(stock, createClient({ baseUrl: "http://127.0.0.1" }));
expectTypeOf(plain.getStock({ params })).toEqualTypeOf<
  AsyncResult<{ left: number }, UnknownSku | HttpError>
>();

// A policy's errors stay in the union.
const guarded = createContractClient(stock, createClient({ policy: circuitBreaker() }));
expectTypeOf<ErrorOf<ReturnType<typeof guarded.getStock>>>().toEqualTypeOf<
  UnknownSku | CircuitOpenError | HttpError
>();

// A handler passes on every failure of the client and its policies without listing one.
const policy = pipeline(
  standardPipeline(),
  bulkhead({ maxConcurrent: 1 }),
  rateLimit({ limit: 1, windowMs: 1 }),
);
const upstream = createContractClient(stock, createClient({ policy }));
implement(stock, {
  rateLimit: { policy },
  handlers: { getStock: ({ params, signal }) => upstream.getStock({ params, signal }) },
});

// The other service's declared errors are domain errors, and have to be declared or recovered.
implement(defineContract({ anonymous: true, endpoints: { getStock } }), {
  // @ts-expect-error UnknownSku is not declared here
  handlers: { getStock: ({ params }) => upstream.getStock({ params }) },
});

// Only an endpoint with idempotencyKey takes a key, adds its errors, and needs runOnce.
const keyed = defineContract({
  anonymous: true,
  endpoints: { addStock: { idempotencyKey: true } },
});
const writer = createContractClient(keyed, createClient({ baseUrl: "http://127.0.0.1" }));
expectTypeOf<ErrorOf<ReturnType<typeof writer.addStock>>>().toEqualTypeOf<
  IdempotencyInProgressError | IdempotencyKeyReusedError | HttpError
>();
void writer.addStock({ idempotencyKey: "k" });
// @ts-expect-error -- getStock has no idempotencyKey
void plain.getStock({ params, idempotencyKey: "k" });

implement(keyed, { runOnce: runOnce(), handlers: { addStock: () => ok() } });
// @ts-expect-error -- runOnce is missing
implement(keyed, { handlers: { addStock: () => ok() } });
