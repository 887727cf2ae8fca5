import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import * as v from "valibot";
import { z } from "zod";

function zodSchemas() {
  const Line = z.object({ sku: z.string().min(1), quantity: z.int().min(1) });
  const Order = z
    .object({
      id: z.string(),
      lines: z.array(Line),
      placedAt: z.date(),
      note: z.string().default(""),
    })
    .meta({ id: "Order" });
  const Category = z.object({
    name: z.string(),
    get children() {
      return z.array(Category);
    },
  });
  return {
    Id: z.object({ id: z.string().max(40) }),
    Order,
    Orders: z.array(Order),
    MaybeOrder: Order.optional(),
    NewOrder: z.object({ lines: z.array(Line).min(1) }),
    Patch: z.object({ note: z.string() }).optional(),
    Idempotent: z.strictObject({ "Idempotency-Key": z.string().min(4) }),
    Version: z.object({ version: z.int().min(1) }),
    Search: z.object({
      text: z.string().optional(),
      limit: z.coerce.number().default(20),
      open: z.coerce.boolean().optional(),
      ids: z.array(z.int()).optional(),
      since: z.date().optional(),
    }),
    Language: z.object({ "accept-language": z.string().default("en") }),
    Greeting: z.object({ text: z.string(), served: z.number() }),
    Category,
    Payment: z.object({
      method: z.union([
        z.object({ type: z.literal("card"), card: z.object({ number: z.string().length(16) }) }),
        z.object({ type: z.literal("voucher"), voucher: z.string() }),
      ]),
      cents: z.coerce.bigint().min(1n),
    }),
    Receipt: z.object({ cents: z.bigint().transform(String) }),
    Shortage: z.object({ sku: z.string(), left: z.number() }),
    checked: (check) => z.object({ name: z.string().refine(check, "Taken") }),
  };
}

function valibotSchemas() {
  const whole = v.pipe(v.number(), v.integer());
  const Line = v.object({
    sku: v.pipe(v.string(), v.minLength(1)),
    quantity: v.pipe(whole, v.minValue(1)),
  });
  const Order = v.object({
    id: v.string(),
    lines: v.array(Line),
    placedAt: v.date(),
    note: v.optional(v.string(), ""),
  });
  const Category = v.object({ name: v.string(), children: v.array(v.lazy(() => Category)) });
  const plain = {
    Id: v.object({ id: v.pipe(v.string(), v.maxLength(40)) }),
    Order,
    Orders: v.array(Order),
    MaybeOrder: v.optional(Order),
    NewOrder: v.object({ lines: v.pipe(v.array(Line), v.minLength(1)) }),
    Patch: v.optional(v.object({ note: v.string() })),
    Idempotent: v.strictObject({ "Idempotency-Key": v.pipe(v.string(), v.minLength(4)) }),
    Version: v.object({ version: v.pipe(whole, v.minValue(1)) }),
    Search: v.object({
      text: v.optional(v.string()),
      limit: v.optional(v.number(), 20),
      open: v.optional(v.boolean()),
      ids: v.optional(v.array(whole)),
      since: v.optional(v.date()),
    }),
    Language: v.object({ "accept-language": v.optional(v.string(), "en") }),
    Greeting: v.object({ text: v.string(), served: v.number() }),
    Category,
    Payment: v.object({
      method: v.variant("type", [
        v.object({
          type: v.literal("card"),
          card: v.object({ number: v.pipe(v.string(), v.length(16)) }),
        }),
        v.object({ type: v.literal("voucher"), voucher: v.string() }),
      ]),
      cents: v.pipe(v.string(), v.toBigint(), v.minValue(1n)),
    }),
    Receipt: v.object({ cents: v.pipe(v.bigint(), v.transform(String)) }),
    Shortage: v.object({ sku: v.string(), left: v.number() }),
  };
  return {
    ...Object.fromEntries(Object.entries(plain).map(([name, schema]) => [name, standard(schema)])),
    checked: (check) =>
      standard(v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(check, "Taken")) })),
  };
}

/** The same schemas in each library. */
export const libraries = { zod: zodSchemas(), valibot: valibotSchemas() };
