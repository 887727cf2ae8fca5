import { defineError } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";
import * as z from "zod";

const Id = z.object({ id: z.string() });
const Order = z.object({ id: z.string(), total: z.number() });

export class OrderNotFound extends defineError("Order.NotFound", {
  kind: "not-found",
  schema: Id,
  message: ({ id }) => `No order ${id}`,
}) {}

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  schema: z.object({ left: z.int() }),
  message: ({ left }) => `Only ${left} left`,
}) {}

export const orders = defineContract({
  prefix: "/orders",
  endpoints: {
    getOrder: { params: Id, output: Order, errors: [OrderNotFound] },
    getLatest: { path: "/latest", output: Order.optional() },
    listOrders: {
      anonymous: "optional",
      query: z.object({
        after: z.string().optional(),
        tags: z.array(z.string()).optional(),
        since: z.date().optional(),
        above: z.bigint().optional(),
      }),
      output: z.object({ items: z.array(Order), next: z.string().nullable() }),
    },
    createOrder: {
      body: z.object({
        email: z.email("Not an address"),
        lines: z.array(z.object({ count: z.int().min(1, "At least 1") })),
      }),
      output: Order,
      errors: [OutOfStock],
    },
    deleteOrder: { params: Id, roles: ["admin"], scopes: ["write"], policies: ["owns"] },
    createRefund: { path: "/refunds", idempotencyKey: true, output: z.int() },
    deleteAll: {},
  },
});
