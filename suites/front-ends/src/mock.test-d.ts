import { err, ok, UnavailableError } from "@turnout/core";
import { mockFetch } from "@turnout/endpoints/mock";
import { createClient } from "@turnout/http";
import { expectTypeOf, test } from "vitest";
import { OrderNotFound, orders, OutOfStock } from "../test/orders.js";

test("it is a fetch, and takes any subset of handlers", () => {
  const mock = mockFetch(
    orders,
    {
      getOrder: ({ params }) => err(new OrderNotFound(params)),
      listOrders: async () => err(new UnavailableError()),
    },
    { fallback: fetch },
  );
  expectTypeOf(mock).toExtend<typeof fetch>();
  createClient({ fetch: mock });
});

test("a wrong value, an undeclared error or an unknown name does not compile", () => {
  // @ts-expect-error The total is a number.
  mockFetch(orders, { getOrder: () => ok({ id: "1", total: "30" }) });
  // @ts-expect-error getOrder does not declare it.
  mockFetch(orders, { getOrder: () => err(new OutOfStock({ left: 1 })) });
  // @ts-expect-error There is no such endpoint.
  mockFetch(orders, { getOrdr: () => ok() });
});

test("handlers see the caller's own type", () => {
  mockFetch(
    orders,
    { getOrder: ({ caller }) => ok({ id: caller.tenant, total: caller.id }) },
    { caller: { id: 7, tenant: "north" } },
  );
});
