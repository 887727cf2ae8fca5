import { turnoutChai } from "@turnout/chai";
import { defineError, err, ok, Result, ValidationError } from "@turnout/core";
import * as chai from "chai";

chai.use(turnoutChai);

export class Declined extends defineError("Payment.Declined", {
  kind: "business",
  message: (data: { card: string; reason: string }) => `Card ${data.card} declined: ${data.reason}`,
}) {}

export const declined = err(new Declined({ card: "4242", reason: "expired" }));

export const invalid = err(
  new ValidationError([{ path: ["lines", 0, "sku"], message: "Required", code: "missing" }]),
);

export const both = Result.collect([ok(1), declined, invalid]);
