// All that a caller needs. It imports no server code, so a browser can use it too.
import { defineError } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";
import * as z from "zod";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  schema: z.object({ sku: z.string(), left: z.int() }),
  message: ({ sku, left }) => `Only ${left} of ${sku} left`,
}) {}

export class UnknownProduct extends defineError("Stock.UnknownProduct", {
  kind: "business",
  schema: z.object({ sku: z.string() }),
  message: ({ sku }) => `There is no product ${sku}`,
}) {}

export interface Line {
  readonly sku: string;
  readonly quantity: number;
}

const Sku = z.string().regex(/^[\w-]{1,32}$/, "Use up to 32 letters, digits and dashes");

export const Lines: z.ZodType<Line[], Line[]> = z
  .array(z.object({ sku: Sku, quantity: z.int().min(1).max(1000) }))
  .min(1)
  .max(100);

export const inventoryContract = defineContract({
  prefix: "/stock",
  endpoints: {
    listStock: {
      anonymous: true,
      cache: { maxAgeMs: 0 },
      output: z.array(z.object({ sku: z.string(), left: z.int() })),
    },
    createReservation: {
      path: "/reservations",
      description: "Reserves every line or none. Sending a key again reserves nothing more.",
      idempotencyKey: true,
      body: z.object({ lines: Lines }),
      output: z.object({ id: z.uuid() }),
      errors: [OutOfStock, UnknownProduct],
    },
  },
});
