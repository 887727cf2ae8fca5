import { defineError } from "@turnout/core";
import { Lines, type Line } from "@turnout/inventory/contract";
import * as z from "zod";

export interface NewOrder {
  /** Chosen by the caller, which makes it safe to send an order again after a failure. */
  readonly id: string;
  readonly email: string;
  readonly lines: Line[];
}

export interface Order extends NewOrder {
  readonly reservationId: string;
}

export const OrderId: z.ZodString = z
  .string()
  .regex(/^[\w-]{1,64}$/, "Use up to 64 letters, digits and dashes");

const fields = { id: OrderId, email: z.email(), lines: Lines };

export const NewOrder: z.ZodType<NewOrder> = z.object(fields);

export const Order: z.ZodType<Order> = z.object({ ...fields, reservationId: z.string() });

export class OrderNotFound extends defineError("Order.NotFound", {
  kind: "not-found",
  message: (data: { id: string }) => `There is no order ${data.id}`,
}) {}

export class DuplicateOrder extends defineError("Order.Duplicate", {
  kind: "conflict",
  message: (data: { id: string }) => `The order id ${data.id} is taken`,
}) {}
