import { defineError, err, ok } from "@turnout/core";

/** `true` only when the two types are identical, so a widened or `any` type does not pass. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Expected>()` compiles only when the type is exactly `Expected`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

export class Missing extends defineError("Test.Missing", {
  kind: "not-found",
  message: "Missing",
}) {}
export class Absent extends defineError("Test.Absent", { kind: "not-found", message: "Missing" }) {}
export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { sku: string; left: number }) => `Only ${data.left} of ${data.sku} left`,
}) {}
export class Other extends defineError("Test.Other", { kind: "business", message: "Other" }) {}

export type Three = Missing | Absent | OutOfStock;

/** Unannotated on purpose: its type is a union of one `Ok` and three `Err`s. */
export function branchy(n: number) {
  if (n === 1) return err(new Missing());
  if (n === 2) return err(new Absent());
  if (n === 3) return err(new OutOfStock({ sku: "A-1", left: n }));
  return ok(n);
}

export async function branchyAsync(n: number) {
  if (n === 1) return err(new Missing());
  if (n === 2) return err(new Absent());
  if (n === 3) return err(new OutOfStock({ sku: "A-1", left: n }));
  return ok(n);
}

export function other(n: number) {
  return n > 0 ? ok(String(n)) : err(new Other());
}
