import { ok } from "@turnout/core";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { call, routeOf } from "../../test/call.js";

/** What the handler gets for one part, or the paths of the issues. */
async function read(part, schema, request) {
  let given;
  const outcome = await call(
    routeOf({ [part]: schema }, (input) => ok(void (given = input[part]))),
    request,
  );
  return outcome.ok ? given : outcome.error.issues.map(({ path }) => path.join("."));
}
const readQuery = (schema, query) => read("query", schema, { url: `/?${query}` });

describe.each([
  ["zod", z],
  ["zod/mini", mini],
  ["valibot", { ...v, enum: v.picklist }],
])("a query with %s", (_library, s) => {
  test.each([
    [s.boolean(), "a=false", false],
    [s.optional(s.number()), "a=-1.5", -1.5],
    [s.optional(s.number()), "a=%20", undefined],
    [s.nullable(s.number()), "a=", null],
    [s.string(), "a=007", "007"],
    [s.bigint(), "a=9007199254740993", 9007199254740993n],
    [s.date(), "a=2026-01-01T01:00:00%2B01:00", new Date("2026-01-01T00:00:00Z")],
    [s.literal(2), "a=2", 2],
    [s.enum(["1", "2"]), "a=1", "1"],
    [s.union([s.number(), s.literal("all")]), "a=all", "all"],
    [s.union([s.number(), s.literal("all")]), "a=3", 3],
    [s.array(s.string()), "a=x,y", ["x,y"]],
    [s.optional(s.array(s.boolean())), "a=true&a=false", [true, false]],
    [s.array(s.number()), "", []],
    [s.unknown(), "a=1&a=2", ["1", "2"]],
  ])("case %# reads %2$s", async (field, query, expected) => {
    expect(await readQuery(s.object({ a: field }), query)).toEqual({ a: expected });
  });

  test.each([
    [s.number(), "a="],
    [s.number(), "a=9007199254740993"],
    [s.date(), "a=2026-02-30"],
    [s.boolean(), "a=true&a=false"],
  ])("case %# is one issue", async (field, query) => {
    expect(await readQuery(s.object({ a: field }), query)).toEqual(["a"]);
  });

  test("a nested object is read from brackets, and refused at start-up in headers", async () => {
    const schema = s.object({ filter: s.optional(s.object({ min: s.number() })) });
    expect(await readQuery(schema, "filter[min]=3")).toEqual({ filter: { min: 3 } });
    expect(() => routeOf({ headers: schema })).toThrow("headers.filter is an object");
  });
});

test("an empty value is not zero to a coercing schema", async () => {
  expect(await readQuery(z.object({ a: z.coerce.number() }), "a=")).toEqual(["a"]);
});

test("a schema that parses text itself is given text", async () => {
  const zod = z.object({ a: z.stringbool(), b: z.string().transform((text) => text.split(",")) });
  expect(await readQuery(zod, "a=no&b=1,2")).toEqual({ a: false, b: ["1", "2"] });
  const valibot = v.object({ a: v.pipe(v.string(), v.transform(Number)) });
  expect(await readQuery(valibot, "a=0x10")).toEqual({ a: 16 });
});

test("unions and intersections of objects are read by their fields", async () => {
  const paged = z.discriminatedUnion("by", [
    z.object({ by: z.literal("page"), page: z.number() }),
    z.object({ by: z.literal("ids"), ids: z.array(z.number()) }),
  ]);
  const query = paged.and(z.object({ all: z.boolean() }));
  expect(await readQuery(query, "by=page&page=2&all=true")).toEqual({
    by: "page",
    page: 2,
    all: true,
  });
});

test("a strict query sees unknown names, and none reaches a prototype", async () => {
  expect(await readQuery(z.strictObject({ a: z.string() }), "a=1&b=2")).toEqual(["b"]);
  const loose = await readQuery(z.looseObject({ a: z.string() }), "a=1&__proto__=x&__proto__=y");
  expect(Object.getPrototypeOf(loose)).toBe(Object.prototype);
});

test("path parameters and headers are typed too, and their lists have commas", async () => {
  const schema = z.object({ Page: z.number(), ids: z.array(z.number()) });
  const expected = { Page: 2, ids: [1, 3] };
  expect(await read("params", schema, { params: { Page: "2", ids: "1,3" } })).toEqual(expected);
  expect(await read("headers", schema, { headers: { page: "2", ids: "1, 3" } })).toEqual(expected);
});

test("a failure that names no issue is still a failure", async () => {
  const body = { "~standard": { version: 1, vendor: "own", validate: () => ({ issues: [] }) } };
  expect((await call(routeOf({ method: "POST", body }))).error.code).toBe("Validation");
});
