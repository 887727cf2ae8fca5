import type { AsyncResult, Option, Result, TimeoutError, ValueOf } from "@turnout/core";
import type { Problem } from "@turnout/core/http";
import { createContractClient, defineContract, type Jsonified } from "@turnout/endpoints";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { orders, type OrderNotFound, type Suspended } from "../../test/shop.js";

declare const http: {
  request(method: string, path: string): Promise<Result<unknown, TimeoutError>>;
};
declare const signal: AbortSignal;
const shop = createContractClient(orders, http);

// A date arrives as a string, and a field with a default is always there.
type Order = { id: string; placedAt: string; note: string };
expectTypeOf(shop.getOrder({ params: { id: "1" }, signal })).toEqualTypeOf<
  AsyncResult<Order, OrderNotFound | Suspended | TimeoutError>
>();
expectTypeOf(shop.listOrders()).toEqualTypeOf<AsyncResult<Order[], Suspended | TimeoutError>>();
expectTypeOf(shop.deleteOrder({ params: { id: "1" } })).toEqualTypeOf<
  AsyncResult<undefined, Suspended | TimeoutError>
>();

shop.listOrders({ query: { limit: 5, open: false }, headers: { authorization: "Bearer a" } });
shop.createOrder({ headers: { "idempotency-key": "k", authorization: "a" }, body: { sku: "A" } });

// @ts-expect-error params is missing
shop.getOrder();
// @ts-expect-error id is a string
shop.getOrder({ params: { id: 1 } });
// @ts-expect-error this endpoint has no body
shop.getOrder({ params: { id: "1" }, body: {} });
// @ts-expect-error a coerced number is still a number to its caller
shop.listOrders({ query: { limit: "many" } });
// @ts-expect-error there is no such query field
shop.listOrders({ query: { limits: 5 } });
// @ts-expect-error the header is missing
shop.createOrder({ body: { sku: "A" } });
// @ts-expect-error the body is missing
shop.createOrder({ headers: { "idempotency-key": "k" } });
// @ts-expect-error there is no such endpoint
shop.getInvoice();

const notes = createContractClient(
  defineContract({
    endpoints: {
      addNote: {
        body: v.optional(v.object({ text: v.string() })),
        output: v.object({ length: v.pipe(v.string(), v.transform(Number)) }),
      },
    },
  }),
  http,
);
const added = notes.addNote();
expectTypeOf<ValueOf<typeof added>>().toEqualTypeOf<{ length: number }>();

expectTypeOf<Jsonified<{ at?: Date; pair: [Date, 1] }>>().toEqualTypeOf<{
  at?: string;
  pair: [string, 1];
}>();
expectTypeOf<Jsonified<Option<Date>>>().toEqualTypeOf<string | null>();
expectTypeOf<Jsonified<Result<Date>>>().toEqualTypeOf<
  { ok: true; value: string } | { ok: false; error: Problem }
>();
expectTypeOf<Jsonified<Record<string, unknown>>>().toEqualTypeOf<Record<string, unknown>>();

type Tree = { at: Date; children: Tree[] };
expectTypeOf<Jsonified<Tree>["children"][0]["children"][0]["at"]>().toEqualTypeOf<string>();
type Json = string | number | null | Json[] | { [key: string]: Json };
expectTypeOf<Jsonified<Json>>().toExtend<Json>();
