import { err, none, ok, Result, some } from "@turnout/core";
import { option, parse, result } from "@turnout/zod";
import { expect, test } from "vitest";
import * as z from "zod";

const Customer = z.object({ age: option(z.number().min(0)) });
const Batch = z.array(result(z.number(), z.object({ code: z.string() })));

test("an option field is none when it is missing or null, and is checked when it is there", () => {
  expect([{}, { age: null }, { age: 0 }].map((input) => parse(Customer, input).value)).toEqual([
    { age: none },
    { age: none },
    { age: some(0) },
  ]);
  expect(parse(Customer, { age: -1 }).error.issues).toMatchObject([
    { path: ["age"], code: "too_small" },
  ]);
});

test("a result field checks the side that it holds", () => {
  expect(parse(Batch, [{ ok: true, value: 1 }, err({ code: "X" })])).toEqual(
    ok([ok(1), err({ code: "X" })]),
  );
  expect(
    parse(Batch, [{ ok: false, error: {} }, { ok: 1 }]).error.issues.map(({ path }) => path),
  ).toEqual([
    [0, "error", "code"],
    [1, "ok"],
  ]);
});

test("both read the real thing, and what JSON.stringify made of it", () => {
  const Report = z.object({
    ages: z.array(option(z.number())),
    saved: result(z.void(), z.string()),
    dated: result(z.date(), z.string()),
  });
  const report = { ages: [some(1), none], saved: ok(), dated: ok(new Date(0)) };
  expect(parse(Report, report)).toStrictEqual(ok(report));
  expect(parse(Report, JSON.parse(JSON.stringify(report)))).toStrictEqual(ok(report));
  expect(parse(Report, { ...report, saved: { ok: true } })).toStrictEqual(ok(report));
  expect(parse(Customer, { age: some(-1) }).error.issues).toMatchObject([{ path: ["age"] }]);
  expect(parse(Customer, { age: { $turnout: "option/9" } }).ok).toBe(false);
});

test("both encode back to plain data, and describe their input as JSON Schema", () => {
  expect([some(1), none].map((age) => z.encode(Customer, { age }))).toEqual([
    { age: 1 },
    { age: null },
  ]);
  expect(z.encode(Batch, [ok(1)])).toStrictEqual([{ ok: true, value: 1 }]);
  expect(z.toJSONSchema(Customer, { io: "input" }).properties.age.anyOf).toEqual([
    { type: "number", minimum: 0 },
    { type: "null" },
  ]);
});

test.each([
  ["of a newer format", { $turnout: "result/9", ok: true, value: 1 }],
  ["with an unreadable value", { $turnout: "result/1", ok: true, value: { $turnout: "secret/1" } }],
  ["that is malformed", { $turnout: "result/1", ok: "yes" }],
])("a stored result %s is an issue, even where any error would do", (_, stored) => {
  const { error } = parse(z.array(result(z.unknown(), z.unknown())), [stored]);
  expect(error.issues).toEqual([
    { path: [0], code: "custom", message: "Invalid input: the stored form cannot be read" },
  ]);
});

test("a stored Err that holds a DecodeError is read as any other", () => {
  const failed = Result.fromJSON("{");
  const read = parse(result(z.unknown(), z.unknown()), JSON.parse(JSON.stringify(failed)));
  expect(read.value.error.code).toBe("Decode");
});

test("a stored option that cannot be read is an issue too, and another stored form is a value", () => {
  expect(parse(option(z.unknown()), { $turnout: "option/9", some: false }).ok).toBe(false);
  const stored = JSON.parse(JSON.stringify(ok(1)));
  expect(parse(option(result(z.number(), z.string())), stored)).toEqual(ok(some(ok(1))));
});
