import { defineError } from "@turnout/core";
import { z } from "zod";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: ({ sku, left }) => `Only ${left} of ${sku} left`,
  schema: z.object({ sku: z.string(), left: z.number() }),
}) {}

export class NoSuchSku extends defineError("Stock.NoSuchSku", {
  kind: "not-found",
  message: ({ sku }) => `There is no ${sku}`,
}) {}
