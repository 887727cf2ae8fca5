const ENDPOINTS_PER_RESOURCE = 5;

/**
 * Gives a function that writes some code for each resource. Each has schemas and an error of its own,
 * with fields that no other has, so that the compiler cannot reuse one resource's work for the next.
 */
export function eachResource(endpoints) {
  const resources = Array.from({ length: endpoints / ENDPOINTS_PER_RESOURCE }, (_, n) => n);
  return (write) => resources.map(write).join("");
}

export const schemasOf = (n) => `
const Id${n} = z.object({ id${n}: z.string() });
const Search${n} = z.object({ limit: z.number().default(20), tags${n}: z.array(z.string()).optional() });
const Draft${n} = z.object({
  name${n}: z.string().min(1),
  state: z.enum(["draft", "live"]),
  lines: z.array(z.object({ sku${n}: z.string(), quantity: z.number() })),
});
const Thing${n} = Draft${n}.extend({ id: z.string(), madeAt: z.date() });
declare const thing${n}: z.output<typeof Thing${n}>;
declare const draft${n}: z.input<typeof Draft${n}>;`;
