import { defineError, err, ok } from "@turnout/core";
import { createFeatures, type FeatureEvent } from "@turnout/features";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

const events: FeatureEvent[] = [];
const { query } = createFeatures({ onEvent: (event) => events.push(event) });
const reserve = query("stock.reserve").execute((quantity: number) =>
  quantity <= 2 ? ok(quantity) : err(new OutOfStock({ left: 2 })),
);

async function main() {
  console.log(await reserve(1).unwrap()); // => 1
  console.log((await reserve(3)).unwrapErr().data.left); // => 2
  console.log(events.map(({ fields }) => fields.failedStage ?? "none").join()); // => none,execute
}
void main();
