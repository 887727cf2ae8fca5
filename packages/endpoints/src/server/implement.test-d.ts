import {
  AsyncResult,
  ConflictError,
  err,
  none,
  NotFoundError,
  ok,
  some,
  TimeoutError,
  UnauthorizedError,
  type CancelledError,
  type Option,
  type Result,
} from "@turnout/core";
import { created, reply, type HttpStatusError, type Route } from "@turnout/core/http";
import { defineContract, type Contract } from "@turnout/endpoints";
import { implement, type Filter, type Handlers } from "@turnout/endpoints/server";
import { expectTypeOf } from "vitest";
import { OrderNotFound, orders, OutOfStock, Suspended } from "../../test/shop.js";

interface User {
  id: string;
  tenant: string;
}
declare const findUser: (token: unknown) => AsyncResult<User, UnauthorizedError | TimeoutError>;
declare const user: User;
declare const handlers: Handlers<typeof orders, User>;
const order = { id: "1", placedAt: new Date() };
const base = { authenticate: () => ok(user), policies: { owner: () => true } };

// Handlers get parsed input, and the caller that authenticate gives.
const routes = implement(orders, {
  authenticate: (request) => findUser(request.headers.authorization),
  policies: { owner: ({ caller, request }) => caller.tenant === request.params.id },
  filters: [
    ({ caller }, next) => {
      expectTypeOf(caller).toEqualTypeOf<User | undefined>();
      return caller?.tenant === "" ? err(new Suspended()) : next();
    },
    (_context, next) => next().map(({ value }) => reply(value, { headers: { a: "b" } })),
  ],
  overrides: { createOrder: { filters: [() => err(new OutOfStock({ left: 0 }))] } },
  handlers: {
    getOrder: ({ params, query, caller, signal }) => {
      expectTypeOf(params).toEqualTypeOf<{ id: string }>();
      expectTypeOf(query).toEqualTypeOf<undefined>();
      expectTypeOf(caller).toEqualTypeOf<User>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      if (params.id === "a") return err(new Suspended());
      return params.id === "b" ? err(new OrderNotFound(params)) : ok(order);
    },
    listOrders: async ({ query, caller }) => {
      expectTypeOf(query.limit).toEqualTypeOf<number>();
      expectTypeOf(caller).toEqualTypeOf<undefined>();
      return ok([order]);
    },
    createOrder: ({ body, headers }) => {
      expectTypeOf(body).toEqualTypeOf<{ sku: string; quantity: number }>();
      expectTypeOf(headers).toEqualTypeOf<{ "idempotency-key": string }>();
      return AsyncResult.try(async () => order).map((made) => created(made, "/orders/1"));
    },
    deleteOrder: () => ok(),
  },
});
expectTypeOf(routes).toEqualTypeOf<Route[]>();

// The caller is inferred from a function with several branches, sync or async.
implement(orders, {
  authenticate: async ({ headers }) => {
    if (headers.a) return err(new Suspended());
    return headers.b ? ok(user) : err(new UnauthorizedError());
  },
  policies: { owner: async ({ caller }) => ok(caller.tenant === "a") },
  handlers,
});

// Options, replies and infrastructure failures need no declaration.
type GetOrder = Handlers<typeof orders>["getOrder"];
declare const found: Option<typeof order>;
declare const upstream: Result<typeof order, HttpStatusError | TimeoutError | CancelledError>;
const accepted: GetOrder[] = [
  () => ok(found),
  () => ok(none),
  () => ok(reply(some(order))),
  () => ok(found.map((value) => reply(value))),
  () => upstream,
  () => err(new TimeoutError()),
  AsyncResult.fn(async function* ({ params }) {
    return ok({ ...(yield* upstream), id: params.id });
  }),
];

const refused: GetOrder[] = [
  // @ts-expect-error another endpoint's error
  () => err(new OutOfStock({ left: 1 })),
  // @ts-expect-error a built-in domain error has to be declared too
  async () => err(new NotFoundError()),
  // @ts-expect-error not a domain error
  () => err("gone"),
  // @ts-expect-error placedAt is missing
  () => ok({ id: "1" }),
  // @ts-expect-error placedAt is missing
  () => ok(created({ id: "1" })),
  // @ts-expect-error there is an output
  () => ok(),
  // @ts-expect-error not a result
  () => order,
];

// @ts-expect-error there is no output
const talkative: Handlers<typeof orders>["deleteOrder"] = () => ok(order);

// @ts-expect-error a filter cannot add an undeclared error
const undeclared: Filter = () => err(new ConflictError());

// @ts-expect-error handlers are missing
implement(orders, { ...base, handlers: { getOrder: handlers.getOrder } });
// @ts-expect-error the contract has no such endpoint
implement(orders, { ...base, handlers: { ...handlers, getInvoice: () => ok() } });
// @ts-expect-error the contract has no such endpoint
implement(orders, { ...base, handlers, overrides: { getInvoice: {} } });
// @ts-expect-error authenticate is missing
implement(orders, { policies: base.policies, handlers: handlers as Handlers<typeof orders> });
// @ts-expect-error policies is missing
implement(orders, { authenticate: base.authenticate, handlers });
// @ts-expect-error the owner policy is missing
implement(orders, { ...base, policies: {}, handlers });
// @ts-expect-error these handlers need a tenant
implement(orders, { ...base, authenticate: () => ok({ id: "a" }), handlers });

// An anonymous group needs no authenticate, until one endpoint asks for a role.
const open = defineContract({ anonymous: true, endpoints: { getHealth: {} } });
implement(open, { handlers: { getHealth: () => ok() } });

const mixed = defineContract({
  anonymous: true,
  endpoints: { getHealth: {}, deleteAll: { roles: ["admin"] } },
});
type CallerOf<Name extends "getHealth" | "deleteAll"> = Parameters<
  Handlers<typeof mixed, User>[Name]
>[0]["caller"];
expectTypeOf<CallerOf<"getHealth">>().toEqualTypeOf<undefined>();
expectTypeOf<CallerOf<"deleteAll">>().toEqualTypeOf<User>();
// @ts-expect-error authenticate is missing
implement(mixed, { handlers: { getHealth: () => ok(), deleteAll: () => ok() } });

// The caller is inferred when the first function to take it is a handler, a policy or an override.
implement(mixed, {
  authenticate: ({ headers }) => findUser(headers.authorization),
  handlers: {
    getHealth: () => ok(),
    deleteAll: ({ caller }) => ok(void expectTypeOf(caller).toEqualTypeOf<User>()),
  },
});
implement(mixed, {
  authenticate: ({ headers }) => findUser(headers.authorization),
  overrides: {
    deleteAll: { filters: [({ caller }, next) => (caller?.tenant === "" ? ok() : next())] },
  },
  handlers: { getHealth: () => ok(), deleteAll: () => ok() },
});

// Advice about mistakes does not refuse a handler whose types are generic.
export function serving<T extends typeof order, E extends TimeoutError>(
  find: () => AsyncResult<T, E>,
) {
  implement(orders, { ...base, handlers: { ...handlers, getOrder: find } });
  implement(orders, { ...base, handlers: { ...handlers, getOrder: async () => await find() } });
}

// A wrapper can await a handler of any contract, and return its result.
export function wrapping<C extends Contract, Name extends keyof Handlers<C>>(
  handler: Handlers<C>[Name],
): Handlers<C>[Name] {
  return async (input) => await handler(input);
}
