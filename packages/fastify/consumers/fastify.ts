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

  const problem = await app.inject("/err");
  console.log(problem.statusCode, problem.body.includes('"data":{"left":2}')); // => 409 true
  console.log((await app.inject("/none")).statusCode); // => 404
  const reply = await app.inject("/reply");
  console.log(reply.statusCode, reply.body); // => 201 {"id":1}
}
void main();
