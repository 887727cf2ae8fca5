import { defineError, err } from "@turnout/core";
import { toResponse } from "@turnout/core/http";
import { createClient, HttpStatusError } from "@turnout/http/mini";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

const client = createClient({
  baseUrl: "http://127.0.0.1",
  fetch: async () => toResponse(err(new OutOfStock({ left: 2 }))),
});

async function main() {
  const declared = (await client.post("/reservations", { errors: [OutOfStock] })).unwrapErr();
  console.log(declared instanceof OutOfStock && declared.data.left); // => 2

  const undeclared = (await client.post("/reservations")).unwrapErr();
  console.log(HttpStatusError.is(undeclared) && undeclared.data.status); // => 409
}
void main();
