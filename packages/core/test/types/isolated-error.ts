import { defineError, type DefinedError } from "@turnout/core";

type Shortage = { sku: string; left: number };

const Base: DefinedError<"Stock.OutOfStock", "conflict", Shortage> = defineError(
  "Stock.OutOfStock",
  { kind: "conflict", message: ({ sku, left }) => `Only ${left} of ${sku} left` },
);

export class OutOfStock extends Base {}
