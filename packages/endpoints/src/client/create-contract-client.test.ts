import { ok } from "@turnout/core";
import { validate } from "@turnout/core/schema";
import { createContractClient, defineContract } from "@turnout/endpoints";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { OrderNotFound, orders, Suspended } from "../../test/shop.js";

test("any object with request will do, and gets the call's options", async () => {
  const request = vi.fn(async () => ok(1));
  const options = {
    signal: new AbortController().signal,
    timeoutMs: 5,
    idempotent: false,
    key: "k",
  };
  const headers = { page: 2, ids: [1, 2], since: new Date(0), absent: undefined };
  const call = createContractClient(orders, { request }).getOrder({
    params: { id: "1" },
    headers,
    ...options,
  });

  expect(await call.map((value) => value + 1)).toEqual(ok(2));
  expect(request.mock.calls[0]).toMatchObject([
    "GET",
    "/orders/:id",
    { params: { id: "1" }, errors: [OrderNotFound, Suspended], ...options },
  ]);
  expect(request.mock.calls[0][2].headers).toStrictEqual({
    page: "2",
    ids: "1,2",
    since: "1970-01-01T00:00:00.000Z",
  });
});

test("a missing HTTP client is refused when the client is made", () => {
  expect(() => createContractClient(orders, { baseUrl: "/" })).toThrow("expected an HTTP client");
});

describe("the shape of a reply", () => {
  const receive = (output, body) => {
    const http = { request: (_method, _path, { schema }) => validate(schema, body) };
    return createContractClient(defineContract({ endpoints: { get: { output } } }), http).get();
  };
  const Tree = z.object({
    get children() {
      return z.array(Tree);
    },
  });

  test.each([
    ["a member added later", z.strictObject({ a: z.string() }), { a: "x", addedLater: 1 }],
    [
      "a date and a transform",
      z.object({ at: z.date(), size: z.string().transform(Number) }),
      { at: "2026-01-01", size: 1 },
    ],
    [
      "a body without its undefined members",
      z.object({
        a: z.string().transform(() => undefined),
        b: z.union([z.string(), z.undefined()]),
        c: z.literal(["x", undefined]),
      }),
      {},
    ],
    [
      "a stringbool and a null",
      z.object({ on: z.stringbool(), n: z.int().nullable() }),
      { on: true, n: null },
    ],
    ["a partial record", z.partialRecord(z.enum(["a", "b"]), z.number()), { a: 1 }],
    ["an absent optional body", z.string().optional(), undefined],
    [
      "Valibot's conversions",
      standard(
        v.object({ at: v.pipe(v.string(), v.toDate()), n: v.pipe(v.string(), v.toNumber()) }),
      ),
      { at: "x", n: 1 },
    ],
    [
      "a body without Valibot's nullish members",
      standard(v.object({ a: v.nullish(v.string()), b: v.undefinedable(v.string()) })),
      {},
    ],
    ["a body with no JSON Schema", v.object({ a: v.string() }), "trusted, having no JSON Schema"],
  ])("%s passes as it came", async (_, output, body) => {
    expect(await receive(output, body)).toEqual(ok(body));
  });

  test.each([
    ["a missing member", z.object({ a: z.string() }), {}, "a: Missing"],
    ["an array for an object", z.object({ a: z.string() }), [], "Expected object"],
    ["an absent body", z.string().default("x"), undefined, "Expected a body"],
    ["a fraction for an integer", z.array(z.int()), [1, 1.5], "[1]: Expected integer"],
    [
      "a wrong member of a tuple",
      z.tuple([z.string(), z.date()]),
      ["a", 0],
      "[1]: Expected string",
    ],
    [
      "a wrong value in a record",
      z.record(z.string(), z.enum(["on", "off"])),
      { constructor: "up" },
      'constructor: Expected "on" or "off"',
    ],
    [
      "a misfit of a union",
      z.union([z.object({ a: z.string() }), z.array(z.string())]),
      { a: 1 },
      "Fits no member of the union",
    ],
    [
      "a misfit deep in a tree",
      Tree,
      { children: [{ children: [null] }] },
      "children[0].children[0]: Expected object",
    ],
    [
      "a wrong literal of Valibot's",
      standard(v.object({ a: v.literal(1) })),
      { a: 2 },
      "a: Expected 1",
    ],
  ])("%s is refused", async (_, output, body, message) => {
    expect((await receive(output, body).unwrapErr()).message).toBe(message);
  });
});
