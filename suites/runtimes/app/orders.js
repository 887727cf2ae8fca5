import { defineError, err, ok, UnauthorizedError } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { z } from "zod";

const Id = z.object({ id: z.string() });
const Order = z.object({ id: z.string(), total: z.number() });

export class OrderNotFound extends defineError("Order.NotFound", {
  kind: "not-found",
  schema: Id,
  message: ({ id }) => `No order ${id}`,
}) {}

export const orders = defineContract({
  prefix: "/orders",
  endpoints: {
    getOrder: { params: Id, output: Order, errors: [OrderNotFound], cache: { maxAgeMs: 60_000 } },
    createOrder: { body: Order.omit({ id: true }), output: Order },
  },
});

export const orderRoutes = implement(orders, {
  authenticate: ({ headers }) =>
    headers.authorization === "Bearer ada" ? ok({ id: "ada" }) : err(new UnauthorizedError()),
  handlers: {
    getOrder: ({ params }) =>
      params.id === "1" ? ok({ id: "1", total: 30, owner: "ada" }) : err(new OrderNotFound(params)),
    createOrder: ({ body }) => ok({ id: "2", ...body }),
  },
});
