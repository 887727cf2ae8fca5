import { defineError } from "@turnout/core";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: ({ left }) => `Only ${left} left`,
}) {}
