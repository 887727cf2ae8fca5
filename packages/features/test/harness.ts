import { defineError } from "@turnout/core";
import { createFeatures } from "@turnout/features";

export class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

/** Features whose wide events are gathered in `events`. */
export function setUp(options = {}) {
  const events = [];
  return { events, ...createFeatures({ onEvent: (event) => events.push(event), ...options }) };
}

/** A promise that the test settles. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}
