import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { defineError, err, none, ok } from "@turnout/core";
import { created } from "@turnout/core/http";
import { handle, mount, problemDetails } from "@turnout/express";
import express from "express";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

const app = express();
app.get(
  "/err",
  handle(() => err(new OutOfStock({ left: 2 }))),
);
app.get(
  "/none",
  handle(() => ok(none).toAsync()),
);
mount(app, [{ method: "GET", path: "/reply", handler: () => ok(created({ id: 1 }, "/1")) }]);
app.use(problemDetails());

async function main() {
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const get = (path: string) =>
    fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);

  const problem = await get("/err");
  console.log(problem.status, (await problem.text()).includes('"data":{"left":2}')); // => 409 true
  console.log((await get("/none")).status); // => 404
  const reply = await get("/reply");
  console.log(reply.status, await reply.text()); // => 201 {"id":1}
  server.close().closeAllConnections();
}
void main();
