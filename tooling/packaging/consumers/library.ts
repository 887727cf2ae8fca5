// Nothing here is annotated, so the compiler has to find a public name for every type.
import { AsyncResult, defineError, err, NotFoundError, ok, Option, Result } from "@turnout/core";
import { created } from "@turnout/core/http";
import { createContractClient, defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { createFeatures } from "@turnout/features";
import { createClient } from "@turnout/http";
import { circuitBreaker, memoize, pipeline, retry, timeout } from "@turnout/resilience";
import { option, parse } from "@turnout/zod";
import * as z from "zod";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  schema: z.object({ left: z.number() }),
  message: ({ left }) => `Only ${left} left`,
}) {}
export class Closed extends defineError("Shop.Closed", { kind: "locked", message: "Closed" }) {}

export function reserve(quantity: number) {
  if (quantity < 1) return err(new Closed());
  return quantity <= 2 ? ok({ quantity }) : err(new OutOfStock({ left: 2 }));
}
export const reserveTwice = Result.fn(function* (quantity: number) {
  return ok([yield* reserve(quantity), yield* reserve(quantity)]);
});
export const reserveLater = (quantity: number) =>
  AsyncResult.try(async () => quantity).andThen(reserve);
export const reserveAll = (quantities: number[]) => Result.collect(quantities.map(reserve));
export const find = (sku?: string) => Option.fromNullable(sku).toResult(new NotFoundError());
export const respond = (quantity: number) => reserve(quantity).map((line) => created(line, "/1"));

export const Line = z.object({ quantity: z.number() });
export const Note = z.object({ text: option(z.string()) });
export const readLine = (input: unknown) => parse(Line, input);

export const contract = defineContract({
  prefix: "/reservations",
  endpoints: {
    createReservation: { anonymous: true, body: Line, output: Line, errors: [OutOfStock, Closed] },
  },
});
export const routes = implement(contract, {
  handlers: { createReservation: ({ body }) => reserve(body.quantity) },
});

export const breaker = circuitBreaker();
export const policy = pipeline(retry(), breaker, timeout(500));
export const guarded = policy.wrap(reserve);
export const cached = memoize(reserveLater, { ttlMs: 1_000 });

export const http = createClient({ baseUrl: "http://127.0.0.1", policy, errors: [Closed] });
export const fetchLine = () => http.get("/line", { schema: Line, errors: [OutOfStock] });
export const client = createContractClient(contract, http);
export const order = (quantity: number) => client.createReservation({ body: { quantity } });

export const feature = createFeatures({ onEvent: () => {} })
  .mutation("reserve")
  .validate(Line)
  .execute((_, { input }) => reserve(input.quantity));
