import { defineError, RateLimitedError } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";

export class Maintenance extends defineError("Shop.Maintenance", {
  kind: "unavailable",
  message: (data: { host: string }) => `${data.host} is being patched`,
}) {}

export class Declined extends defineError("Payment.Declined", {
  kind: (data) => (data.isFinal ? "business" : "conflict"),
  message: (data: { isFinal: boolean }) => (data.isFinal ? "Declined" : "Try again"),
}) {}

export function contractsOf(schemas, isNameFree = async (name: string) => name !== "taken") {
  const { Id, Order, Category, Greeting } = schemas;

  class OrderNotFound extends defineError("Order.NotFound", {
    kind: "not-found",
    message: ({ id }) => `No order ${id}`,
    schema: Id,
  }) {}

  class OutOfStock extends defineError("Stock.OutOfStock", {
    kind: "conflict",
    message: ({ sku, left }) => `Only ${left} of ${sku} left`,
    schema: schemas.Shortage,
  }) {}

  const orders = defineContract({
    prefix: "/orders",
    errors: [Maintenance],
    endpoints: {
      getOrder: { params: Id, output: Order, errors: [OrderNotFound] },
      getLatestOrder: { path: "/latest", output: schemas.MaybeOrder },
      listOrders: { output: schemas.Orders },
      createOrder: {
        headers: schemas.Idempotent,
        body: schemas.NewOrder,
        output: Order,
        errors: [OutOfStock],
      },
      updateOrder: {
        params: Id,
        query: schemas.Version,
        headers: schemas.Idempotent,
        body: schemas.NewOrder,
        output: Order,
      },
      patchOrder: { params: Id, body: schemas.Patch, output: Order, policies: ["owner"] },
      deleteOrder: { params: Id, roles: ["admin", "support"] },
      payOrder: {
        method: "POST",
        path: "/:id/payment",
        status: 202,
        params: Id,
        body: schemas.Payment,
        output: schemas.Receipt,
        errors: [Declined, OutOfStock],
      },
    },
  });

  const site = defineContract({
    prefix: "/site",
    anonymous: true,
    endpoints: {
      getSearch: { path: "/search", query: schemas.Search, output: schemas.Search },
      getGreeting: {
        path: "/greeting",
        headers: schemas.Language,
        output: Greeting,
        cache: { maxAgeMs: 60_000 },
      },
      getInbox: { path: "/inbox", anonymous: false, output: Greeting, cache: { maxAgeMs: 60_000 } },
      getQuota: { path: "/quota", anonymous: false, errors: [RateLimitedError] },
      getSlow: { path: "/slow" },
      updateCategories: { path: "/categories", body: Category, output: Category },
      addMember: { path: "/members", body: schemas.checked(isNameFree) },
    },
  });

  return { orders, site, OrderNotFound, OutOfStock };
}
