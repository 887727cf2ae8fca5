import { defineError } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";
import { z } from "zod";

export class OrderNotFound extends defineError("Order.NotFound", {
  kind: "not-found",
  message: ({ id }) => `No order ${id}`,
  schema: z.object({ id: z.string() }),
}) {}

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

export class Suspended extends defineError("Account.Suspended", {
  kind: "forbidden",
  message: "The account is suspended",
}) {}

const Order = z.object({ id: z.string(), placedAt: z.date(), note: z.string().default("") });

export const orders = defineContract({
  prefix: "/orders",
  errors: [Suspended],
  endpoints: {
    getOrder: { params: z.object({ id: z.string() }), output: Order, errors: [OrderNotFound] },
    listOrders: {
      anonymous: true,
      query: z.object({ limit: z.coerce.number().default(20), open: z.boolean().optional() }),
      output: z.array(Order),
    },
    createOrder: {
      headers: z.object({ "idempotency-key": z.string() }),
      body: z.object({ sku: z.string(), quantity: z.number().default(1) }),
      output: Order,
      errors: [OutOfStock],
    },
    deleteOrder: { params: z.object({ id: z.string() }), policies: ["owner"] },
  },
});
