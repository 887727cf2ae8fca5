import { defineError } from "@turnout/core";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { sku: string; left: number }) => `Only ${data.left} of ${data.sku} left`,
}) {}

export class SoldOut extends defineError("Stock.SoldOut", { kind: "gone", message: "Sold out" }) {}

export const outOfStock = (left = 2): OutOfStock => new OutOfStock({ sku: "A-1", left });
