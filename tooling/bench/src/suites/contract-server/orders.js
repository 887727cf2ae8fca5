/** The same schemas, from zod 4 or from the zod 3 that ts-rest needs. */
export function schemasOf(z) {
  const Line = z.object({ sku: z.string(), quantity: z.number().int(), price: z.number() });
  return {
    Params: z.object({ id: z.string().min(1) }),
    Query: z.object({ currency: z.enum(["EUR", "USD"]), lines: z.coerce.number().int().min(1) }),
    Order: z.object({ id: z.string(), currency: z.string(), lines: z.array(Line) }),
  };
}

/** `cost` is not in the schema, so every contender has to take it out. */
const LINES = Array.from({ length: 100 }, (_, n) => ({
  sku: `A-${n}`,
  quantity: 2,
  price: 9.5,
  cost: 4,
}));

export const PATHS = {
  "an order of 3 lines": "/orders/42?currency=EUR&lines=3",
  "an order of 100 lines": "/orders/42?currency=EUR&lines=100",
};

/** Async, as a database is. */
export async function findOrder(id, { currency, lines }) {
  return { id, currency, lines: LINES.slice(0, lines) };
}
