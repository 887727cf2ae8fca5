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
    ["a boolean", s.boolean(), "a=false", false],
    ["an optional number", s.optional(s.number()), "a=-1.5", -1.5],
    ["a blank optional number", s.optional(s.number()), "a=%20", undefined],
    ["a nullable number", s.nullable(s.number()), "a=", null],
    ["a string", s.string(), "a=007", "007"],
    ["a bigint", s.bigint(), "a=9007199254740993", 9007199254740993n],
    ["a date", s.date(), "a=2026-01-01T01:00:00%2B01:00", new Date("2026-01-01T00:00:00Z")],
    ["a literal", s.literal(2), "a=2", 2],
    ["an enum", s.enum(["1", "2"]), "a=1", "1"],
    ["a number or a literal", s.union([s.number(), s.literal("all")]), "a=all", "all"],
    ["a number or a literal", s.union([s.number(), s.literal("all")]), "a=3", 3],
    ["a literal or numbers", s.union([s.literal("all"), s.array(s.number())]), "a=all", "all"],
    ["a literal or numbers", s.union([s.literal("all"), s.array(s.number())]), "a=1", [1]],
    [
      "a literal or enums",
      s.union([s.literal("all"), s.array(s.enum(["x", "y"]))]),
      "a=all",
      "all",
    ],
    ["a boolean or numbers", s.union([s.boolean(), s.array(s.number())]), "a=true", true],
    ["a string or strings", s.union([s.string(), s.array(s.string())]), "a=x", ["x"]],
    [
      "an object or numbers",
      s.union([s.object({ b: s.number() }), s.array(s.number())]),
      'a={"b":1}',
      { b: 1 },
    ],
    [
      "a list of unions",
      s.array(s.union([s.literal("all"), s.array(s.number())])),
      "a[0]=all&a[1]=1",
      ["all", [1]],
    ],
    ["strings", s.array(s.string()), "a=x,y", ["x,y"]],
    ["optional booleans", s.optional(s.array(s.boolean())), "a=true&a=false", [true, false]],
    ["numbers", s.array(s.number()), "", []],
    ["an unknown", s.unknown(), "a=1&a=2", ["1", "2"]],
  ])("for %s, reads $2", async (_, field, query, expected) => {
    expect(await readQuery(s.object({ a: field }), query)).toEqual({ a: expected });
  });

  test.each([
    ["an empty number", s.number(), "a="],
    ["an unsafe integer", s.number(), "a=9007199254740993"],
    ["a day that does not exist", s.date(), "a=2026-02-30"],
    ["a repeated boolean", s.boolean(), "a=true&a=false"],
  ])("%s is one issue", async (_, field, query) => {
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

describe("lists and objects in a query", () => {
  const ids = z.object({ ids: z.array(z.int()) });
  const filter = z.object({
    filter: z.object({ min: z.int().optional(), tags: z.array(z.string()).optional() }),
  });

  test.each(["ids[]=1&ids[]=2", "ids%5B%5D=1&ids%5B%5D=2", "ids=1,2", "ids[9999999]=2&ids[7]=1"])(
    "%s is a list",
    async (query) => {
      expect(await readQuery(ids, query)).toEqual({ ids: [1, 2] });
    },
  );

  test("commas separate only items that cannot hold one", async () => {
    const lists = (item) => z.object({ a: z.array(item) });
    expect(await readQuery(lists(z.enum(["x", "y"])), "a=x,y")).toEqual({ a: ["x", "y"] });
    expect(await readQuery(lists(z.enum(["x,y", "z"])), "a=x,y")).toEqual({ a: ["x,y"] });
    expect(await readQuery(lists(z.unknown()), "a=x,y")).toEqual({ a: ["x,y"] });
  });

  test.each([
    [filter, "filter[min]=3&filter[tags][]=a", { filter: { min: 3, tags: ["a"] } }],
    [filter, 'filter={"min":3}', { filter: { min: 3 } }],
    [filter, "", { filter: {} }],
    [z.object({ a: z.record(z.string(), z.boolean()) }), "a[x]=true", { a: { x: true } }],
    [
      z.object({ a: z.array(z.object({ n: z.int() })) }),
      "a[1][n]=2&a[0][n]=1",
      { a: [{ n: 1 }, { n: 2 }] },
    ],
    [z.object({ a: z.tuple([z.string(), z.int()]) }), "a=7&a=7", { a: ["7", 7] }],
    [z.object({ "a[b]": z.int(), a: z.string().optional() }), "a[b]=1", { "a[b]": 1 }],
  ])("the query $1 is read", async (schema, query, expected) => {
    expect(await readQuery(schema, query)).toEqual(expected);
  });

  test.each([
    [ids, "ids[x]=1", "ids"],
    [ids, "ids=1,x", "ids.1"],
    [filter, "filter[min]=x", "filter.min"],
    [filter, "filter[min][deeper]=1", "filter.min"],
    [filter, "filter=3x", "filter"],
    [filter, "filter=a&filter[min]=1", "filter"],
  ])("$1 is an issue, and never dropped", async (schema, query, path) => {
    expect(await readQuery(schema, query)).toEqual([path]);
  });

  test("depth and count are bounded, and no member reaches a prototype", async () => {
    const route = routeOf({ query: z.object({ a: z.unknown() }) });
    const codeOf = async (query) => (await call(route, { url: `/?${query}` })).error?.code;
    const members = (count) => Array.from({ length: count }, (_, n) => `a[${n}]=1`).join("&");
    expect(await codeOf(`a${"[b]".repeat(5)}[]=1`)).toBeUndefined();
    expect(await codeOf(`a${"[b]".repeat(6)}=1`)).toBe("BadRequest");
    expect(await codeOf(`a${"[b]".repeat(5)}[][b]=1`)).toBe("BadRequest");
    expect(await codeOf(`${members(1000)}&a[0]=2`)).toBeUndefined();
    expect(await codeOf(members(1001))).toBe("BadRequest");

    const { a } = await readQuery(z.object({ a: z.unknown() }), "a[__proto__][admin]=1");
    expect([a.admin, {}.admin]).toEqual([undefined, undefined]);
  });
});

describe("text that can be read in two ways", () => {
  const either = z.union([z.string(), z.int()]);
  const blank = (value) => (value === "" ? undefined : value);

  test.each([
    [z.preprocess((value) => value === "true", z.boolean()), "true", true],
    [z.preprocess((value) => value === "1", z.boolean()).optional(), "1", true],
    [z.preprocess(blank, z.int()), "5", 5],
    [z.preprocess(blank, z.coerce.boolean().optional()), "false", false],
    [z.preprocess((value) => value.split?.("|") ?? value, z.array(z.string())), "a|b", ["a", "b"]],
    [z.array(z.preprocess((value) => value === "y", z.boolean())), "y", [true]],
    [either, "007", "007"],
    [either, "1e3", "1e3"],
    [either, "7", 7],
    [z.union([z.literal("all"), z.number()]), "1.50", 1.5],
  ])("$1 is read as $2", async (field, text, expected) => {
    expect(await readQuery(z.object({ a: field }), `a=${text}`)).toEqual({ a: expected });
  });

  test("each field is read in the way that it takes", async () => {
    const query = z.object({ a: either, b: z.preprocess(blank, z.int()) });
    expect(await readQuery(query, "a=007&b=007")).toEqual({ a: "007", b: 7 });
  });
});

test("cookies are typed, and an issue names the cookie", async () => {
  const cookies = z.object({ visits: z.int(), theme: z.string().optional() });
  const sent = (cookie) => read("cookies", cookies, { headers: { cookie } });
  expect(await sent('other=%; visits=2; theme="a%20b"; visits=3')).toEqual({
    visits: 2,
    theme: "a b",
  });
  expect(await sent(undefined)).toEqual(["cookie.visits"]);
});

test("text that is neither a list nor the value beside it is refused as an item", async () => {
  const schema = z.object({ a: z.union([z.literal("all"), z.array(z.int())]) });
  expect(await readQuery(schema, "a=some")).toEqual(["a.0"]);
  expect(await readQuery(schema, "a=all&a=1")).toEqual(["a.0"]);
});
