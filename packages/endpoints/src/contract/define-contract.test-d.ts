import { defineContract, type Contract } from "@turnout/endpoints";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { orders } from "../../test/shop.js";

expectTypeOf(orders).toExtend<Contract>();
expectTypeOf(orders.definition.prefix).toEqualTypeOf<"/orders">();

// @ts-expect-error a misspelt key of an endpoint
defineContract({ endpoints: { getOrder: { output: z.string(), role: ["admin"] } } });
// @ts-expect-error a misspelt key of the group
defineContract({ role: ["admin"], endpoints: {} });
// @ts-expect-error not a schema
defineContract({ endpoints: { getOrder: { params: { id: z.string() } } } });
// @ts-expect-error not an error class
defineContract({ endpoints: { getOrder: { errors: [Error] } } });
// @ts-expect-error not a method
defineContract({ endpoints: { getOrder: { method: "get" } } });

function contractOf<Schema extends z.ZodType>(output: Schema) {
  return defineContract({ endpoints: { listAll: { output }, deleteAll: {} } });
}
contractOf(z.string()).definition.endpoints.listAll.output satisfies z.ZodString;
