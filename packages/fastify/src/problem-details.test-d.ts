import { err, NotFoundError, ok, type AsyncResult, type Option } from "@turnout/core";
import { created, type Route } from "@turnout/core/http";
import {
  delegate,
  frameworkErrors,
  mount,
  problemDetails,
  responseSignal,
  type ResultPayload,
  type ResultTypeProvider,
} from "@turnout/fastify";
import Fastify, { type FastifyTypeProvider } from "fastify";
import { expectTypeOf } from "vitest";

interface Order {
  id: string;
}
declare const order: Order;
declare const routes: readonly Route[];
declare function find(id: string, signal?: AbortSignal): AsyncResult<Option<Order>, NotFoundError>;

const app = Fastify({ frameworkErrors });
await app.register(problemDetails);
await app.register(problemDetails, { traceId: (request) => request.id });
// @ts-expect-error: not a kind
await app.register(problemDetails, { statusByKind: { invalid: 400 } });
mount(app, routes, { onError: (error, { request }) => request.log.error(error) });
// @ts-expect-error: not an instance of Fastify
mount({}, routes);

// A route that declares no reply type takes results as it is.
app.get<{ Params: { id: string } }>("/", (request, reply) =>
  find(request.params.id, responseSignal(reply)),
);
app.post("/", { config: { turnout: { successStatus: 201 } } }, async () => ok(order));
// @ts-expect-error: a status is a number
app.post("/", { config: { turnout: { successStatus: "201" } } }, () => ok(order));

// A declared reply type is checked against the result's value.
type OrderRoute = { Reply: ResultPayload<Order> };
app.get<OrderRoute>("/", () => order);
app.get<OrderRoute>("/", () => find("1"));
app.get<OrderRoute>("/", async () => find("1"));
app.get<OrderRoute>("/", async ({ url }) => (url ? ok(created(order)) : err(new NotFoundError())));
app.get<OrderRoute>("/", (_request, reply) => void reply.send(ok(order)));
// @ts-expect-error: not an order
app.get<OrderRoute>("/", () => ok({ id: 1 }));
// @ts-expect-error: not an order, inside a reply
app.get<OrderRoute>("/", async () => ok(created("1")));

// So is the type that a provider gives a response schema.
interface ExampleProvider extends FastifyTypeProvider {
  validator: this["schema"] extends { example: infer T } ? T : unknown;
  serializer: this["schema"] extends { example: infer T } ? T : unknown;
}
const typed = app.withTypeProvider<ResultTypeProvider<ExampleProvider>>();
const schema = { body: { example: order }, response: { 200: { example: order } } };
typed.post("/", { schema }, (request, reply) => {
  expectTypeOf(request.body).toEqualTypeOf<Order>();
  return find(request.body.id, responseSignal(reply));
});
// @ts-expect-error: not an order
typed.post("/", { schema }, () => ok(1));
typed.delete("/", { schema: { response: { 204: { example: null } } } }, () => ok());
// @ts-expect-error: an order is needed
typed.post("/", { schema }, () => ok());
mount(typed, routes);

await app.register(delegate, { toException: (error) => new Error("Mine", { cause: error }) });
// @ts-expect-error: only a problem has a type
await app.register(delegate, { typeBase: "urn:shop:" });

// HTTP/2
const http2 = Fastify({ http2: true, frameworkErrors });
await http2.register(problemDetails);
http2.get("/", (_request, reply) => find("1", responseSignal(reply)));
mount(http2, routes);
