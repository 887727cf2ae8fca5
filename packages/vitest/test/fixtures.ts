import { CombinedError, defineError, err, TimeoutError, ValidationError } from "@turnout/core";
import { stripVTControlCharacters } from "node:util";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { sku: string; left: number }) => `Only ${data.left} of ${data.sku} left`,
}) {}

export const outOfStock = new OutOfStock({ sku: "A-1", left: 2 });

export const invalid = new ValidationError([
  { path: ["email"], message: "Not an address", code: "invalid_format" },
  { path: ["lines", 0, "quantity"], message: "Too small", code: "too_small" },
]);

export const several = err(
  new CombinedError([outOfStock, new CombinedError([invalid, new TimeoutError()])]),
);

/** What a failing assertion throws. */
export function failureOf(assertion: () => unknown) {
  try {
    assertion();
  } catch (thrown) {
    return thrown as Error & { actual?: unknown; expected?: unknown };
  }
  throw new Error("The assertion passed");
}

export const messageOf = (assertion: () => unknown) =>
  stripVTControlCharacters(failureOf(assertion).message);
