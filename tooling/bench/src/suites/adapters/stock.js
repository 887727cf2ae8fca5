import { defineError, err, ok } from "@turnout/core";
import createError from "http-errors";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: ({ sku, left }) => `Only ${left} of ${sku} left`,
}) {}

export const PATHS = {
  success: "/stock/A-1",
  failure: "/stock/B-2",
  "1,000 rows": "/stock/all",
};

const item = (sku) => ({
  sku,
  name: "Signal lamp",
  left: 12,
  price: { cents: 4900, currency: "EUR" },
});
const rows = Array.from({ length: 1000 }, (_, index) => item(`A-${index}`));
const isInStock = (sku) => sku === "A-1" || sku === "all";
const stockOf = (sku) => (sku === "all" ? rows : item(sku));

// One lookup, in each of the three ways to report that it failed.

export async function findResult(sku) {
  return isInStock(sku) ? ok(stockOf(sku)) : err(new OutOfStock({ sku, left: 0 }));
}

export async function findOrUndefined(sku) {
  return isInStock(sku) ? stockOf(sku) : undefined;
}

export async function findOrThrow(sku) {
  if (isInStock(sku)) return stockOf(sku);
  throw createError(409, `Only 0 of ${sku} left`, { data: { sku, left: 0 } });
}

export const PROBLEM_TYPE = "application/problem+json; charset=utf-8";

/** The problem that Turnout sends, written by hand. */
export function problem(instance, data, detail = `Only ${data.left} of ${data.sku} left`) {
  const code = "Stock.OutOfStock";
  return { type: "about:blank", title: "Conflict", status: 409, detail, code, data, instance };
}
