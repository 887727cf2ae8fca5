import { defineError } from "@turnout/core";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  title: "Out of stock",
  message: ({ sku, left }) => `Only ${left} of ${sku} left`,
}) {}

export const outOfStock = new OutOfStock({ sku: "A-1", left: 2 });

export function throwing(thrown) {
  return () => {
    throw thrown;
  };
}
