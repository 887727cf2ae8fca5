import { err, none, ok, TimeoutError, UnauthorizedError } from "@turnout/core";
import { created, reply } from "@turnout/core/http";
import { implement } from "@turnout/endpoints/server";
import { rateLimit } from "@turnout/resilience";
import { Declined, Maintenance } from "./contracts.js";

const CALLERS = new Map([
  ["Bearer ada", { id: "ada", roles: ["support"] }],
  ["Bearer bob", { id: "bob" }],
]);

const STORED = {
  id: "ada-1",
  lines: [{ sku: "A", quantity: 1, costPrice: 3 }],
  placedAt: new Date("2026-01-02T03:04:05Z"),
  passwordHash: "secret-hash",
};

/** `STORED`, as callers get it. */
export const SENT = {
  id: "ada-1",
  lines: [{ sku: "A", quantity: 1 }],
  placedAt: "2026-01-02T03:04:05.000Z",
  note: "",
};

function authenticate({ headers }) {
  const caller = CALLERS.get(headers.authorization);
  return caller ? ok(caller) : err(new UnauthorizedError());
}

/** `onSlow` is given the signal of each call to `getSlow`, which answers only when that aborts. */
export function routesOf({ orders, site, OrderNotFound, OutOfStock }, onSlow) {
  const outcomes = {
    "ada-1": () => ok(STORED),
    none: () => ok(none),
    corrupt: () => ok({ ...STORED, lines: "secret-lines" }),
    slow: () => err(new TimeoutError("secret-host timed out")),
    patching: () => err(new Maintenance({ host: "secret-host" })),
    bug: () => Promise.reject(new Error("secret-bug")),
  };
  const stamp = (name) => (_context, next) =>
    next().map(({ value, headers }) =>
      reply(value, { headers: { "x-filters": `${name}(${headers["x-filters"] ?? ""})` } }),
    );
  let served = 0;

  const orderRoutes = implement(orders, {
    authenticate,
    policies: { owner: ({ caller, request }) => request.params.id.startsWith(`${caller.id}-`) },
    filters: [stamp("outer"), stamp("inner")],
    overrides: { listOrders: { filters: [] } },
    handlers: {
      getOrder: ({ params }) => outcomes[params.id]?.() ?? err(new OrderNotFound(params)),
      getLatestOrder: ({ caller }) => ok(caller.id === "ada" ? STORED : undefined),
      listOrders: () => ok([STORED]),
      createOrder: ({ body: { lines }, headers }) =>
        lines[0].quantity > 2
          ? err(new OutOfStock({ sku: lines[0].sku, left: 2 }))
          : ok(created({ ...STORED, lines }, `/orders/${headers["Idempotency-Key"]}`)),
      updateOrder: ({ body }) => ok({ ...STORED, ...body }),
      patchOrder: ({ body }) => ok({ ...STORED, ...body }),
      deleteOrder: () => ok(STORED),
      payOrder: ({ body: { cents } }) =>
        cents > 100n ? err(new Declined({ isFinal: cents > 1000n })) : ok({ cents }),
    },
  });

  const siteRoutes = implement(site, {
    authenticate,
    outputCache: true,
    overrides: {
      getQuota: { rateLimit: { policy: rateLimit({ limit: 2, windowMs: 3_600_000 }) } },
    },
    handlers: {
      getSearch: ({ query }) => ok(query),
      getGreeting: ({ headers }) => ok({ text: headers["accept-language"], served: ++served }),
      getInbox: ({ caller }) => ok({ text: caller.id, served: ++served }),
      getQuota: () => ok(),
      getSlow: ({ signal }) =>
        new Promise((resolve) => {
          signal.addEventListener("abort", () => resolve(ok()));
          onSlow(signal);
        }),
      updateCategories: ({ body }) => ok(body),
      addMember: () => ok(),
    },
  });
  return [...orderRoutes, ...siteRoutes];
}
