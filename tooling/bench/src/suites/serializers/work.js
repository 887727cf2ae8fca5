import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import Fastify from "fastify";
import { z } from "zod";
import { findOrder, schemasOf } from "../contract-server/orders.js";

const { Order } = schemasOf(z);
const order = await findOrder("42", { currency: "EUR", lines: 100 });

const [id, name, email, bio, createdAt] = Array(5).fill(z.string());
const Users = z.array(z.object({ id, name, email, bio, createdAt, score: z.number() }));
/** An order's strings are five characters long. These are as long as a table's usually are. */
const users = Array.from({ length: 100 }, (_, n) => ({
  id: randomUUID(),
  name: `Customer number ${n}`,
  email: `customer.${n}@example.com`,
  bio: "Orders signal lamps every spring, and has them sent to the depot.",
  createdAt: new Date(1e12 + n * 1e7).toISOString(),
  score: n * 1.37,
}));

// Fastify sets its compiler up for the first route that needs one.
const app = Fastify().get("/", { schema: { response: { 200: {} } } }, () => ({}));
await app.ready();
const socket = Buffer.alloc(2 ** 16);

/** Both end by writing their text, since a string of many pieces is joined only then. */
function writersOf(schema, given) {
  const value = JSON.parse(JSON.stringify(schema.parse(given)));
  const compiled = app.serializerCompiler({
    schema: z.toJSONSchema(schema, { target: "draft-7" }),
  });
  assert.equal(compiled(value), JSON.stringify(value));
  return [JSON.stringify, compiled].map((serialize) => () => socket.write(serialize(value)));
}

export const [orderNatively, orderCompiled] = writersOf(Order, order);
export const [usersNatively, usersCompiled] = writersOf(Users, users);
