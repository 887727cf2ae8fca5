// Also installed: undici
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { defineError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

const server = createServer((_request, response) => {
  response.writeHead(409).end(JSON.stringify(toProblem(new OutOfStock({ left: 2 }))));
});

async function main() {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = createClient({
    baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    transport: undiciTransport(),
  });
  const error = (await client.post("/reservations", { errors: [OutOfStock] })).unwrapErr();
  console.log(error instanceof OutOfStock && error.data.left); // => 2
  server.close().closeAllConnections();
}
void main();
