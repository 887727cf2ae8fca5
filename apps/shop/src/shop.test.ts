import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import { inventoryContract, OutOfStock } from "@turnout/inventory/contract";
import { createContractClient } from "@turnout/endpoints";
import { createClient } from "@turnout/http";
import { pino } from "pino";
import { afterAll, expect, test, vi } from "vitest";
import { startShop } from "./shop.js";

const spans = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }).register();

const logs = [];
const shop = await startShop(pino({}, { write: (line) => logs.push(JSON.parse(line)) }));
afterAll(() => shop.close());

const orders = createClient({ baseUrl: shop.ordersUrl });
const inventory = createContractClient(
  inventoryContract,
  createClient({ baseUrl: shop.inventoryUrl }),
);
const order = (id, sku, quantity) => ({
  id,
  email: "buyer@example.com",
  lines: [{ sku, quantity }],
});
const place = (json, options) => orders.post("/orders", { json, ...options });
const problemOf = async (call) => (await call.unwrapErr()).data.problem;
const unitsOfB = async () => (await inventory.listStock().unwrap())[1].left;

test("an order is created, and can be fetched from its Location", async () => {
  const { status, headers } = await place(order("a", "B-2", 1), { as: "response" }).unwrap();
  expect(status).toBe(201);
  expect(await orders.get(headers.get("location"))).toBeOk({
    ...order("a", "B-2", 1),
    reservationId: expect.any(String),
  });
  expect(await problemOf(orders.get("/orders/none"))).toMatchObject({
    status: 404,
    code: "Order.NotFound",
  });
  expect(await problemOf(orders.get("/orders/%00"))).toMatchObject({ status: 422 });
});

test("of many copies of an order one is created, and the database refuses the rest", async () => {
  const before = await unitsOfB();
  const results = await Promise.all([1, 2, 3].map(() => place(order("b", "B-2", 2))));
  expect(results.map((result) => result.error?.data.problem.code).sort()).toEqual([
    "Order.Duplicate",
    "Order.Duplicate",
    undefined,
  ]);
  expect(logs.find(({ error }) => error?.code === "Order.Duplicate").error.causes[0].code).toBe(
    "23505",
  );

  expect(await problemOf(place(order("b", "B-2", 3)))).toMatchObject({
    status: 409,
    code: "Order.Duplicate",
  });
  expect(await unitsOfB()).toBe(before - 2);
});

test("an invalid order lists every field", async () => {
  const { status, errors } = await problemOf(
    place({ id: "", lines: [{ sku: "A-1", quantity: 0 }] }),
  );
  expect([status, ...errors.map(({ pointer }) => pointer)]).toEqual([
    422,
    "#/id",
    "#/email",
    "#/lines/0/quantity",
  ]);
});

test("inventory's error stays typed through two hops", async () => {
  expect(await place(order("c", "A-1", 6), { errors: [OutOfStock] })).toBeErr(
    new OutOfStock({ sku: "A-1", left: 5 }),
  );
});

test("one trace runs from orders to inventory, and its id is in the problem and the wide event", async () => {
  const { traceId } = await problemOf(place(order("d", "A-1", 6)));
  await vi.waitFor(() => {
    const trace = spans.getFinishedSpans().filter((span) => span.spanContext().traceId === traceId);
    const parents = trace.map((span) => [
      span.name,
      trace.find((other) => other.spanContext().spanId === span.parentSpanContext?.spanId)?.name,
    ]);
    expect(Object.fromEntries(parents)).toEqual({
      "POST /orders": undefined,
      "orders.place": "POST /orders",
      "POST /stock/reservations": "orders.place",
    });
  }, 10_000);
  expect(logs).toContainEqual(
    expect.objectContaining({
      operation: "stock.reserve",
      outcome: "err",
      traceId,
      spanId: expect.any(String),
    }),
  );
});

test("a lost reply is retried, and reserves once", async () => {
  const before = await unitsOfB();
  shop.link.fault = "lose-next-reply";
  expect(await place(order("e", "B-2", 5))).toBeOk();
  expect(logs).toContainEqual(expect.objectContaining({ event: "retry.scheduled" }));
  expect(logs).toContainEqual(expect.objectContaining({ event: "once.replayed" }));
  expect(await unitsOfB()).toBe(before - 5);
});

test("inventory reserves only for a caller with the token", async () => {
  const request = { body: { lines: [{ sku: "B-2", quantity: 1 }] } };
  expect(await inventory.createReservation(request)).toBeErr({ kind: "unauthorized" });
});

test("a throw gives a bare 500, one log line, and a server span with the exception", async () => {
  await place(order("h", "B-2", 1)).unwrap();
  await shop.damageOrder("h");
  const linesBefore = logs.length;
  const { status, detail, traceId } = await problemOf(orders.get("/orders/h"));
  const stack = expect.stringMatching(/order h is damaged.*order-store/s);

  expect([status, detail]).toEqual([500, "The request could not be completed."]);
  const span = await vi.waitUntil(
    () => spans.getFinishedSpans().find((span) => span.spanContext().traceId === traceId),
    10_000,
  );
  expect(span).toMatchObject({
    name: "GET /orders/:id",
    events: [{ name: "exception", attributes: { "exception.stacktrace": stack } }],
  });
  expect(logs.slice(linesBefore)).toMatchObject([{ level: 50, traceId, error: { stack } }]);
});

test("with inventory down, the caller gets a bare 503 and the log gets the cause", async () => {
  await shop.stopInventory();
  const problem = await problemOf(place(order("g", "B-2", 1)));
  await shop.restartInventory();

  expect(problem).toEqual({
    type: "about:blank",
    title: "Service Unavailable",
    status: 503,
    detail: "The request could not be completed.",
    code: "Http.Network",
    instance: "/orders",
    traceId: expect.any(String),
  });
  expect(
    logs.find(({ status, traceId }) => status === 503 && traceId === problem.traceId).error.data
      .reason,
  ).toBe("reset");
});
