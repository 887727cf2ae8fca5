import { ok, ValidationError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { parse, parseAsync } from "@turnout/zod";
import { expect, test, vi } from "vitest";
import * as z from "zod";

const pathsOf = (schema, input) =>
  parse(schema, input).error.issues.map(({ path }) => path.join("."));

test("gives the output, or every issue with its path, message and code", () => {
  const Order = z.object({
    email: z.email(),
    lines: z.array(z.object({ quantity: z.coerce.number().min(1, "Too few") })),
  });
  const email = "a@shop.example";
  expect(parse(Order, { email, lines: [{ quantity: "2" }] })).toEqual(
    ok({ email, lines: [{ quantity: 2 }] }),
  );

  const { error } = parse(Order, { email: "", lines: [{ quantity: 1 }, { quantity: 0 }] });
  expect(error).toBeInstanceOf(ValidationError);
  expect(error.issues).toEqual([
    { path: ["email"], message: expect.any(String), code: "invalid_format" },
    { path: ["lines", 1, "quantity"], message: "Too few", code: "too_small" },
  ]);
});

test("an issue inside a union has the full path of the real field", () => {
  const card = z.object({
    type: z.literal("card"),
    number: z.string(),
    expiry: z.object({ month: z.number() }),
  });
  const cash = z.object({ type: z.literal("cash") });
  const Order = z.object({
    payments: z.array(z.union([z.string(), cash, z.union([z.null(), card])])),
  });

  expect(
    pathsOf(Order, { payments: [{ type: "card", number: 1, expiry: { month: "May" } }] }),
  ).toEqual(["payments.0.number", "payments.0.expiry.month"]);
  expect(
    parse(z.object({ id: z.union([z.string(), z.number()]) }), { id: true }).error.issues,
  ).toMatchObject([{ path: ["id"], code: "invalid_union" }]);
});

test("each unknown key of a strict object is an issue at its own path", () => {
  expect(pathsOf(z.object({ a: z.strictObject({}) }), { a: { x: 1, y: 2 } })).toEqual([
    "a.x",
    "a.y",
  ]);
});

test("BigInt bounds and the input itself stay out of the error", () => {
  const { error } = parse(z.object({ n: z.bigint().min(5n), password: z.string().min(20) }), {
    n: 1n,
    password: "hunter2",
  });
  expect(toProblem(error).errors).toHaveLength(2);
  expect(JSON.stringify([error, toProblem(error)])).not.toContain("hunter2");
});

test("parseAsync runs an async refinement once, and parse points to it", async () => {
  const isFree = vi.fn(async (name) => name !== "taken");
  const Name = z.string().refine(isFree, "Taken");
  expect((await parseAsync(Name, "taken")).error.issues).toEqual([
    { path: [], message: "Taken", code: "custom" },
  ]);
  expect(isFree).toHaveBeenCalledOnce();
  expect(await parseAsync(Name, "free").map((name) => name.length)).toEqual(ok(4));
  expect(() => parse(Name, "free")).toThrow("use parseAsync");
});

test("a refinement that throws is a bug, not an issue", () => {
  expect(() =>
    parse(
      z.string().refine(() => JSON.parse("{")),
      "a",
    ),
  ).toThrow(SyntaxError);
});
