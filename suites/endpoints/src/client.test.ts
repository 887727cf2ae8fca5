import { once } from "node:events";
import { CancelledError, ok } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { createContractClient } from "@turnout/endpoints";
import { createClient, HttpStatusError, InvalidResponseError } from "@turnout/http";
import { circuitBreaker, CircuitOpenError } from "@turnout/resilience";
import { expect, test } from "vitest";
import { SENT } from "../test/routes.js";
import { describeShop } from "../test/shop.js";

describeShop((shop) => {
  const { orders, OrderNotFound, OutOfStock } = shop.contracts;
  const headers = { "Idempotency-Key": "key-1" };

  test("a success is the reply, with its dates as strings", async () => {
    expect(await shop.orders.getOrder({ params: { id: "ada-1" } })).toEqual(ok(SENT));
    expect(await shop.orders.listOrders()).toEqual(ok([SENT]));
    expect(await shop.orders.createOrder({ headers, body: { lines: SENT.lines } })).toEqual(
      ok(SENT),
    );
    expect(await shop.orders.deleteOrder({ params: { id: "1" } })).toEqual(ok(undefined));
    expect(await shop.orders.getLatestOrder({ headers: { authorization: "Bearer bob" } })).toEqual(
      ok(undefined),
    );
  });

  test("a recursive schema and a transformed output arrive whole", async () => {
    const tree = { name: "a", children: [{ name: "b", children: [{ name: "c", children: [] }] }] };
    expect(await shop.site.updateCategories({ body: tree })).toEqual(ok(tree));
    const body = { method: { type: "voucher", voucher: "v" }, cents: "5" };
    expect(await shop.orders.payOrder({ params: { id: "1" }, body })).toEqual(ok({ cents: "5" }));
  });

  test("a query comes through unchanged", async () => {
    const query = { text: "a&b=c #é+%", limit: 0, open: false, ids: [1], since: new Date(0) };
    expect(await shop.site.getSearch({ query })).toEqual(
      ok({ ...query, since: query.since.toISOString() }),
    );
  });

  test("declared errors are revived as their classes", async () => {
    const id = "a/b?c#d é";
    const missing = await shop.orders.getOrder({ params: { id } }).unwrapErr();
    expect(missing).toBeInstanceOf(OrderNotFound);
    expect(missing.data).toEqual({ id });

    const body = { lines: [{ sku: "A", quantity: 3 }] };
    const short = await shop.orders.createOrder({ headers, body }).unwrapErr();
    expect(short).toBeInstanceOf(OutOfStock);
    expect(short.data).toEqual({ sku: "A", left: 2 });
  });

  test("an undeclared 401 or 422 stays the other service's failure", async () => {
    const unknown = await shop.orders
      .listOrders({ headers: { authorization: "Bearer old" } })
      .unwrapErr();
    const invalid = await shop.orders.createOrder({ headers, body: { lines: [] } }).unwrapErr();
    expect(unknown).toBeInstanceOf(HttpStatusError);
    expect(unknown.kind).toBe("unauthorized");
    expect(invalid.data.issues).toMatchObject([{ in: "body", path: ["lines"] }]);
    expect([toProblem(unknown).status, toProblem(invalid).status]).toEqual([502, 502]);
  });

  test("a reply of another shape is the other service's fault", async () => {
    const http = createClient({ baseUrl: shop.baseUrl });
    const misrouted = {
      request: (method, _path, options) => http.request(method, "/site/search", options),
    };
    const error = await createContractClient(orders, misrouted).listOrders().unwrapErr();
    expect(error).toBeInstanceOf(InvalidResponseError);
  });

  test("the HTTP client's policy applies", async () => {
    const policy = circuitBreaker({ failures: 1, openMs: 3_600_000 });
    const http = createClient({
      baseUrl: shop.baseUrl,
      headers: { authorization: "Bearer ada" },
      policy,
    });
    const guarded = createContractClient(orders, http);
    expect((await guarded.getOrder({ params: { id: "slow" } }).unwrapErr()).data.status).toBe(504);
    expect(await guarded.listOrders().unwrapErr()).toBeInstanceOf(CircuitOpenError);
  });

  test("a call's signal reaches the handler", async () => {
    const controller = new AbortController();
    const started = new Promise((resolve) => shop.onSlow.mockImplementationOnce(resolve));
    const call = shop.site.getSlow({ signal: controller.signal });
    const handlerSignal = await started;
    expect(handlerSignal.aborted).toBe(false);

    controller.abort();
    await once(handlerSignal, "abort");
    expect(await call.unwrapErr()).toBeInstanceOf(CancelledError);
  });
});
