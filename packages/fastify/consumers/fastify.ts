import { defineError, err, none, ok } from "@turnout/core";
import { created } from "@turnout/core/http";
import { frameworkErrors, mount, problemDetails } from "@turnout/fastify";
import Fastify from "fastify";

class OutOfStock extends defineError("Stock.OutOfStock", {
  kind: "conflict",
  message: (data: { left: number }) => `Only ${data.left} left`,
}) {}

async function main() {
  const app = Fastify({ frameworkErrors });
  await app.register(problemDetails);
  app.get("/err", () => err(new OutOfStock({ left: 2 })));
  app.get("/none", () => ok(none).toAsync());
  mount(app, [{ method: "GET", path: "/reply", handler: () => ok(created({ id: 1 }, "/1")) }]);

  const origin = await app.listen({ host: "127.0.0.1", port: 0 });
  const problem = await fetch(`${origin}/err`);
  console.log(problem.status, (await problem.text()).includes('"data":{"left":2}')); // => 409 true
  console.log((await fetch(`${origin}/none`)).status); // => 404
  const reply = await fetch(`${origin}/reply`);
  const body = await reply.text();
  await app.close();
  console.log(reply.status, body); // => 201 {"id":1}
}
void main();
