import { ok } from "@turnout/core";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";

const AT = new Date("2026-01-02T03:04:05Z");
const ISO = AT.toISOString();

async function receive(schema, body) {
  let given;
  const route = routeOf({ method: "POST", body: schema }, (input) => ok(void (given = input.body)));
  const outcome = await call(route, { body });
  return outcome.ok ? given : outcome.error.issues.map(({ path }) => path.join("."));
}
const send = (output, value) => call(routeOf({ output }, () => ok(value)));
const sent = async (output, value) => (await send(output, value)).unwrap().value;

describe("a body", () => {
  const plain = v.object({ at: v.date(), big: v.array(v.bigint()) });

  test.each([
    ["zod", z.object({ at: z.date(), big: z.array(z.bigint()) })],
    ["valibot", standard(plain)],
    ["plain valibot", plain],
    ["ArkType", type({ at: "Date", big: "bigint[]" })],
  ])("has its dates and bigints decoded, with %s", async (_library, schema) => {
    const body = { at: ISO, big: ["9007199254740993", 2] };
    expect(await receive(schema, body)).toEqual({ at: AT, big: [9007199254740993n, 2n] });
    expect(body.at).toBe(ISO);
    const wrong = { at: "2026-02-30", big: ["1.5", 2 ** 53, "1".repeat(1001)] };
    expect((await receive(schema, wrong)).sort()).toEqual(["at", "big.0", "big.1", "big.2"]);
  });

  const Tree = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("text"), value: z.string() }),
    z.object({ kind: z.literal("date"), value: z.date() }),
    z.object({
      kind: z.literal("group"),
      get value() {
        return Tree;
      },
    }),
  ]);

  test.each([
    ["text in a tree", Tree, { kind: "text", value: ISO }, { kind: "text", value: ISO }],
    [
      "a date deep in a tree",
      Tree,
      { kind: "group", value: { kind: "date", value: ISO } },
      { kind: "group", value: { kind: "date", value: AT } },
    ],
    ["a date or a string", z.union([z.date(), z.string()]), ISO, ISO],
    ["a literal or a date", z.union([z.literal("never"), z.date()]), ISO, AT],
    [
      "a record",
      z.record(z.string(), z.date().nullable()),
      { a: ISO, b: null },
      { a: AT, b: null },
    ],
    ["a tuple", z.tuple([z.string(), z.date()]), [ISO, ISO], [ISO, AT]],
    [
      "a preprocessed date",
      z.preprocess((text) => new Date(text.toUpperCase()), z.date()),
      ISO,
      AT,
    ],
  ])("%s is decoded only where its schema needs it", async (_, schema, body, expected) => {
    expect(await receive(schema, body)).toEqual(expected);
  });
});

describe("an output", () => {
  const seconds = z.codec(z.int(), z.date(), {
    decode: (count) => new Date(count * 1000),
    encode: (date) => date.getTime() / 1000,
  });

  test("has its codecs run backwards, whichever side the handler gives", async () => {
    const output = z.object({ at: z.array(seconds) });
    expect(await sent(output, { at: [AT], secret: 1 })).toEqual({ at: [1767323045] });
    expect(await sent(output, { at: [1767323045], secret: 1 })).toEqual({ at: [1767323045] });
    expect((await send(output, { at: ["soon"] })).error.code).toBe("Unexpected");
  });

  test.each([
    ["a Zod schema", z.object({ n: z.array(z.bigint().nullable()) })],
    ["a Valibot schema", v.object({ n: v.array(v.bigint()) })],
    ["an unknown output", z.unknown()],
  ])("%s has its bigints sent as text", async (_, output) => {
    expect(await sent(output, { n: [1n] })).toEqual({ n: ["1"] });
  });

  test.each([
    ["an unknown output", z.unknown()],
    ["a transform", z.object({ a: z.array(z.string()).transform((list) => new Set(list)) })],
  ])("%s never sends a Set as {}", async (_, output) => {
    const value = output.type === "unknown" ? { a: new Set("x") } : { a: ["x"] };
    await expect(send(output, value)).rejects.toThrow("JSON cannot hold a Set");
  });

  test("a circular value is a bug with a name", async () => {
    const value = {};
    value.self = value;
    await expect(send(z.unknown(), value)).rejects.toThrow("circular");
  });

  test.each([
    [
      "a Map in an output",
      { output: z.object({ a: z.map(z.string(), z.int()).nullable() }) },
      "has a map, which JSON cannot hold",
    ],
    ["a Set in a Valibot output", { output: standard(v.array(v.set(v.string()))) }, "has a set"],
    [
      "a Set in a body",
      { method: "POST", body: z.object({ a: z.set(z.string()) }) },
      "body has a set",
    ],
    [
      "a file in a JSON body",
      { method: "POST", body: z.object({ a: z.file() }) },
      "Use media.form",
    ],
    [
      "a transform beside a codec",
      { output: z.object({ a: seconds, b: z.string().transform(Number) }) },
      "Make the transform a codec too",
    ],
  ])("%s is refused at start-up", (_, definition, message) => {
    expect(() => routeOf(definition)).toThrow(message);
  });
});

describe("waiting", () => {
  const request = { url: "/?a=x", params: {}, headers: {} };

  test("a request whose steps are all synchronous is answered without a promise", () => {
    const definition = {
      roles: ["a"],
      query: z.object({ a: z.string().min(1) }),
      output: z.string(),
    };
    const authenticate = () => ok({ id: 1, roles: ["a"] });
    const route = routeOf(definition, ({ query }) => ok(query.a), { authenticate });
    expect(route.handler(request).value.value).toBe("x");
  });

  test.each([
    ["refine", (rule) => z.string().refine(rule)],
    ["superRefine", (rule) => z.string().superRefine(rule)],
    ["transform", (rule) => z.string().transform(rule).optional()],
    ["a lazy union", (rule) => z.lazy(() => z.union([z.int(), z.string().refine(rule)]))],
    ["a pipe", (rule) => z.string().pipe(z.custom(rule))],
  ])("a rule in %s that gives a promise is awaited, and runs once", async (_, fieldOf) => {
    const rule = vi.fn(() => Promise.resolve(true));
    const outcome = await call(routeOf({ query: z.object({ a: fieldOf(rule) }) }), request);
    expect([outcome.ok, rule.mock.calls.length]).toEqual([true, 1]);
  });
});
