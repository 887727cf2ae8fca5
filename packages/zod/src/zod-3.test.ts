import { ok } from "@turnout/core";
import { option, parse, parseAsync, result } from "@turnout/zod";
import { describe, expect, test, vi } from "vitest";
import * as zod325 from "zod-3";
import * as inZod4 from "zod/v3";

describe.each([
  ["zod 3.25", zod325],
  ["zod/v3", inZod4],
])("a schema of %s", (_, z) => {
  const pathsOf = (schema, input) =>
    parse(schema, input).error.issues.map(({ path }) => path.join("."));

  test("gives the output, or every issue with its path, message and code", () => {
    const Lines = z.array(z.object({ quantity: z.coerce.number().min(1, "Too few") }));
    expect(parse(Lines, [{ quantity: "2" }])).toEqual(ok([{ quantity: 2 }]));
    expect(parse(Lines, [{ quantity: 0 }]).error.issues).toEqual([
      { path: [0, "quantity"], message: "Too few", code: "too_small" },
    ]);
    expect(pathsOf(z.object({ a: z.object({}).strict() }), { a: { x: 1, y: 2 } })).toEqual([
      "a.x",
      "a.y",
    ]);
  });

  test("an issue inside a union has the full path of the real field", () => {
    const card = z.object({ type: z.literal("card"), number: z.string(), month: z.number() });
    const cash = z.object({ type: z.literal("cash") });
    const payment = z.union([z.string(), cash, z.union([z.null(), card])]);
    const Order = z.object({ payments: z.array(payment) });
    expect(pathsOf(Order, { payments: [{ type: "card", number: 1, month: "May" }] })).toEqual([
      "payments.0.number",
      "payments.0.month",
    ]);
    expect(pathsOf(Order, { payments: [true] })).toEqual(["payments.0"]);
  });

  test("parseAsync runs an async rule once, and parse points to it", async () => {
    const isFree = vi.fn(async () => true);
    expect(await parseAsync(z.string().refine(isFree), "ada")).toEqual(ok("ada"));
    expect(isFree).toHaveBeenCalledOnce();
    for (const schema of [z.string().refine(isFree), z.string().transform(isFree)]) {
      expect(() => parse(schema, "ada")).toThrow("use parseAsync, not parse");
    }
  });

  test("the fields refuse it, and say what to import", () => {
    expect(() => option(z.string())).toThrow(
      'option takes schemas of zod 4: import z from "zod/v4"',
    );
    expect(() => result(z.string(), z.string())).toThrow("result takes schemas of zod 4");
  });
});
