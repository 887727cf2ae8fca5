import { err, isTransient, ok } from "@turnout/core";
import { createContractClient, defineContract } from "@turnout/endpoints";
import { mockFetch, type MockFetch } from "@turnout/endpoints/mock";
import { createClient } from "@turnout/http";
import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { OrderNotFound, orders } from "../test/orders.js";

const baseUrl = "http://127.0.0.1";
const order = { id: "1", total: 30 };
const one = { params: { id: "1" } };
const clientOf = (fetch: MockFetch) =>
  createContractClient(orders, createClient({ baseUrl, fetch }));

function watchLog() {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return () => log.mock.calls.join();
}

test("serves values and declared errors", async () => {
  const shop = clientOf(
    mockFetch(orders, {
      getOrder: ({ params }) => (params.id === "1" ? ok(order) : err(new OrderNotFound(params))),
    }),
  );
  expect(await shop.getOrder(one)).toBeOk(order);
  expect(await shop.getOrder({ params: { id: "2" } })).toBeErr(OrderNotFound);
});

test("checks input and output as the server does", async () => {
  const logged = watchLog();
  const createOrder = vi.fn(() => ok({ id: "1", total: NaN }));
  const shop = clientOf(mockFetch(orders, { createOrder }));

  const invalid = await shop.createOrder({ body: { email: "ada", lines: [] } });
  expect(invalid).toBeErr({ data: { status: 422 } });
  expect(createOrder).not.toHaveBeenCalled();

  const misfit = await shop.createOrder({ body: { email: "ada@example.com", lines: [] } });
  expect(misfit).toBeErr({ data: { status: 500 } });
  expect(logged()).toContain("total");
});

test("an endpoint with no handler fails by name, and is not worth a retry", async () => {
  const logged = watchLog();
  // The path of getLatest fits getOrder's too.
  const shop = clientOf(mockFetch(orders, { getOrder: () => ok(order) }));
  const error = await shop.getLatest().unwrapErr();
  expect(error.message).toBe("HTTP 501: mockFetch has no handler for getLatest");
  expect(isTransient(error)).toBe(false);
  expect(logged()).toContain("no handler for getLatest");
});

test("a path outside the contract is named, and prefix mends it", async () => {
  const logged = watchLog();
  const handlers = { getOrder: () => ok(order) };
  expect((await mockFetch(orders, handlers)("/api/orders/1?token=secret")).status).toBe(501);
  expect(logged()).toContain("GET /api/orders/1, which is not in the contract");
  expect(logged()).not.toContain("secret");

  const response = await mockFetch(orders, handlers, { prefix: "/api" })("/api/orders/1");
  expect(await response.json()).toEqual(order);
});

test("the fallback gets what has no handler, with its body unread", async () => {
  const health = defineContract({ endpoints: { getHealth: { path: "/health" } } });
  const echo = async (request: Request) => new Response(await request.text());
  const fallback = mockFetch(health, { getHealth: () => ok() }, { fallback: echo });
  const fetch = mockFetch(orders, {}, { fallback });

  expect((await fetch("/health")).status).toBe(204);
  expect(await (await fetch("/orders", { method: "POST", body: "sent" })).text()).toBe("sent");
});

test.each([
  ["the default caller passes", undefined, 204],
  ["a caller with the rights passes", { id: 1, roles: ["admin"], scopes: ["write"] }, 204],
  ["a caller without the role is forbidden", { id: 1, scopes: ["write"] }, 403],
  ["nobody is unauthorized", null, 401],
])("%s", async (_name, caller, status) => {
  const fetch = mockFetch(orders, { deleteOrder: () => ok() }, { caller });
  expect((await fetch("/orders/1", { method: "DELETE" })).status).toBe(status);
});

test("a slow handler meets the client's timeout, and is told", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const started = vi.fn();
  const getOrder = ({ signal }: { signal: AbortSignal }) =>
    new Promise<never>(() => started(signal));

  const call = clientOf(mockFetch(orders, { getOrder })).getOrder({ ...one, timeoutMs: 5000 });
  await vi.advanceTimersByTimeAsync(5000);
  expect(await call).toBeErr("Timeout");
  expect(started.mock.lastCall?.[0].aborted).toBe(true);
});

test("an abort rejects with its reason, before or during a call", async () => {
  const getOrder = vi.fn(() => new Promise<never>(() => {}));
  const fetch = mockFetch(orders, { getOrder });
  await expect(fetch("/orders/1", { signal: AbortSignal.abort("early") })).rejects.toBe("early");
  expect(getOrder).not.toHaveBeenCalled();

  const controller = new AbortController();
  const pending = fetch(new Request(`${baseUrl}/orders/1`, { signal: controller.signal }));
  controller.abort("late");
  await expect(pending).rejects.toBe("late");
});

test("msw serves it to the global fetch", async () => {
  const fallback = () => HttpResponse.json({ id: "other", total: 0 });
  const mock = mockFetch(orders, { createOrder: () => ok(order) }, { fallback });
  const server = setupServer(http.all(`${baseUrl}/*`, ({ request }) => mock(request)));
  server.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => server.close());

  const shop = createContractClient(orders, createClient({ baseUrl }));
  expect(await shop.createOrder({ body: { email: "ada@example.com", lines: [] } })).toBeOk(order);
  expect(await shop.getOrder(one)).toBeOk({ id: "other", total: 0 });
});

test.each([
  [
    "an unknown endpoint",
    { getOrdr: () => ok() },
    {},
    'There is no option "getOrdr": use getOrder',
  ],
  ["an unknown option", {}, { fallThrough: true }, 'There is no option "fallThrough"'],
  ["a fallback that is no function", {}, { fallback: true }, "fallback must be a function"],
])("%s is refused", (_name, handlers, options, message) => {
  expect(() => mockFetch(orders, handlers as never, options as never)).toThrow(message);
});
