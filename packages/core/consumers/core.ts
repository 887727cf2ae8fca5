import { defineError, err, ok, Result } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { formatPath } from "@turnout/core/integration";
import { parseInteger } from "@turnout/core/parse";
import { validate, type StandardSchema } from "@turnout/core/schema";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

const reserve = Result.fn(function* (text: string) {
  const quantity = yield* parseInteger(text).toResult("not a number");
  return quantity <= 2 ? ok(quantity) : err(new OutOfStock({ left: 2 }));
});

const Text: StandardSchema<unknown, string> = {
  "~standard": { version: 1, vendor: "test", validate: (value) => ({ value: String(value) }) },
};

async function main() {
  console.log(await validate(Text, 2).andThen(reserve).unwrap()); // => 2
  console.log(reserve("2x").unwrapErr()); // => not a number
  console.log(toProblem(reserve("3").unwrapErr()).status); // => 409
  console.log(formatPath(["lines", 0, "sku"])); // => lines[0].sku
}
void main();
