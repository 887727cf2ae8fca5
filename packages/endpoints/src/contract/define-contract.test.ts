import { defineError, NotFoundError } from "@turnout/core";
import { defineContract, media } from "@turnout/endpoints";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { OutOfStock, Suspended } from "../../test/shop.js";

const params = z.object({ id: z.string() });
const output = z.string();
const resolve = (name, own, group) =>
  defineContract({ prefix: "/orders", ...group, endpoints: { [name]: own } }).endpoints[0];

describe("what follows from the name", () => {
  test.each([
    ["getOrder", { params, output }, "GET /orders/:id 200 Get order"],
    ["list", { output }, "GET /orders 200 List"],
    ["createOrder", { output }, "POST /orders 201 Create order"],
    ["add_order_line", {}, "POST /orders 201 Add order line"],
    ["updateVATRate", { params, output }, "PUT /orders/:id 200 Update VAT rate"],
    ["patchOrder", { params }, "PATCH /orders/:id 204 Patch order"],
    ["deleteOrder", { params }, "DELETE /orders/:id 204 Delete order"],
    [
      "getOrder",
      { method: "POST", path: "/find/", status: 202, summary: "Find" },
      "POST /orders/find 202 Find",
    ],
  ])("%s", (name, own, expected) => {
    const { method, path, status, summary } = resolve(name, own);
    expect(`${method} ${path} ${status} ${summary}`).toBe(expected);
  });

  test.each(["address", "listen", "getaway", "cancelOrder", "constructor"])(
    "%s names no method",
    (name) => {
      expect(() => resolve(name, {})).toThrow(`Endpoint ${name}: state its method`);
    },
  );

  test("a parameter of the prefix is not added again", () => {
    const both = z.object({ tenant: z.string(), id: z.string() });
    const endpoint = resolve("get", { params: both }, { prefix: "/shops/:tenant/orders/" });
    expect(endpoint).toMatchObject({ path: "/shops/:tenant/orders/:id", tags: ["orders"] });
    expect(resolve("get", {}, { prefix: undefined })).toMatchObject({ path: "/", tags: [] });
  });

  test.each([
    ["valibot", v.object({ id: v.string() })],
    ["zod/mini", mini.object({ id: mini.string() })],
    ["a named, transformed zod schema", params.meta({ id: "OrderId" }).transform(({ id }) => id)],
  ])("the path comes from the fields of %s", (_library, schema) => {
    expect(resolve("get", { params: schema }).path).toBe("/orders/:id");
  });
});

describe("a group's defaults", () => {
  const staff = { roles: ["staff"], policies: ["onSite"] };

  test.each([
    [{}, {}, { anonymous: false, roles: [], policies: [] }],
    [staff, {}, { anonymous: false, ...staff }],
    [staff, { policies: ["owner"] }, { roles: ["staff"], policies: ["owner"] }],
    [staff, { roles: [] }, { anonymous: false, roles: [], policies: ["onSite"] }],
    [staff, { anonymous: true }, { anonymous: true, roles: [], policies: [] }],
    [{ anonymous: true }, {}, { anonymous: true }],
    [{ anonymous: true }, { roles: ["admin"] }, { anonymous: false, roles: ["admin"] }],
    [{ anonymous: true }, { policies: [] }, { anonymous: false }],
  ])("group %j and endpoint %j", (group, own, expected) => {
    expect(resolve("get", own, group)).toMatchObject(expected);
  });

  test("cache goes to GET endpoints that do not opt out", () => {
    const group = { cache: { maxAgeMs: 5 } };
    expect(resolve("get", {}, group).cache).toEqual({ maxAgeMs: 5 });
    expect(resolve("get", { cache: false }, group).cache).toBe(false);
    expect(resolve("create", {}, group).cache).toBe(false);
  });

  test("errors add up", () => {
    const { errors } = resolve("get", { errors: [OutOfStock, Suspended] }, { errors: [Suspended] });
    expect(errors).toEqual([OutOfStock, Suspended]);
  });
});

describe("what is refused", () => {
  const sku = z.object({ sku: z.string() });
  const Twin = defineError("NotFound", { kind: "gone", message: "Gone" });

  test.each(
    [
      [{ getA: { params }, getB: { params: sku } }, "getA and getB are both GET /:sku"],
      [{ getA: { path: "/a" }, getB: { path: "/A/" } }, "getA and getB are both GET /A"],
      [{ get: { params }, delete: { params: sku } }, "Spell them alike"],
      [{ get: { path: "/:id" } }, ":id in /:id has no schema"],
      [{ get: { path: "/:id/:sku", params } }, ":sku in /:id/:sku has no schema"],
      [{ get: { path: "/all", params } }, 'params has "id", but /all has no :id'],
      [{ get: { path: "/:id/:id", params } }, "has :id twice"],
      [{ get: { path: "all" } }, "each segment must be"],
      [{ get: { path: "/files/*" } }, "each segment must be"],
      [{ get: { path: "/{id}", params } }, "each segment must be"],
      [{ get: { path: "/../a" } }, "a segment cannot be"],
      [{ get: { params: z.string() } }, "params must be an object schema"],
      [{ get: { params: { id: z.string() } } }, "params must be a Standard Schema"],
      [{ get: { output: null } }, "output must be a Standard Schema"],
      [{ get: { body: params } }, "a GET request has no body"],
      [{ get: { method: "get" } }, "method must be one of"],
      [{ get: { status: 404 } }, "status must be from 200 to 299"],
      [{ get: { status: 204, output } }, "status 204 has no body"],
      [{ get: { role: ["admin"] } }, 'There is no option "role"'],
      [{ get: { roles: "admin" } }, "roles must be a list of strings"],
      [{ get: { anonymous: "false" } }, "anonymous must be true or false"],
      [{ get: { anonymous: true, roles: ["admin"] } }, "an anonymous caller has no roles"],
      [{ get: { security: "bearer" } }, "security.type must be one of"],
      [{ get: { errors: [Error] } }, "errors must be a list of error classes"],
      [{ get: { errors: [NotFoundError, Twin] } }, 'two error classes have the code "NotFound"'],
      [{ get: { cache: { maxAgeMs: -1 } } }, "cache must be false, or { maxAgeMs }"],
      [{ create: { cache: { maxAgeMs: 1 } } }, "only a GET endpoint can have cache"],
      [{ get: { path: "/*id/more", params } }, "each segment must be"],
      [{ get: { output: media.form(params) } }, "output cannot be media.form"],
      [{ add: { body: media.events(params) } }, "body cannot be media.events"],
      [{ get: { query: media.form(params) } }, "query cannot be media.form"],
      [
        { get: { output: media.events(params), cache: { maxAgeMs: 1 } } },
        "events cannot be cached",
      ],
      [{ get: { output, replies: { 200: {} } } }, "replies takes the place of output"],
      [{ get: { replies: {} } }, "a reply for each status"],
      [{ get: { replies: { 404: {} } } }, "Failures go in errors"],
      [
        { get: { replies: { 200: { output } } } },
        'replies[200]: There is no option "output": use body',
      ],
      [
        { get: { replies: { 200: { body: media.stream() }, 202: { body: output } } } },
        "the same kind",
      ],
      [{ get: { replies: { 200: { cookies: { "a b": {} } } } } }, "its name must be ASCII"],
      [
        { get: { replies: { 200: { cookies: { a: { path: "/; Secure" } } } } } },
        "path must be a path",
      ],
      [
        { get: { replies: { 200: { cookies: { a: { sameSite: "none", secure: false } } } } } },
        "only with secure: true",
      ],
      [
        { get: { replies: { 200: { cookies: { "__Host-a": { path: "/a" } } } } } },
        "only with the path /",
      ],
      [
        { get: { anonymous: "optional", scopes: ["a"] } },
        "an anonymous caller has no roles or scopes",
      ],
      [{ get: { security: { a: { type: "apiKey" } } } }, "needs a name"],
      [{ get: { security: {} } }, "security.type must be one of"],
      [{ get: { errorBody: { schema: output } } }, "needs a write function"],
      [{ then: { method: "GET" } }, "look like a promise"],
      [undefined, "endpoints must be an object"],
    ].map(([endpoints, message]) => [message, endpoints]),
  )("with: %s", (message, endpoints) => {
    expect(() => defineContract({ endpoints })).toThrow(TypeError);
    expect(() => defineContract({ endpoints })).toThrow(message);
  });

  test("a parameter of the prefix needs a schema too", () => {
    expect(() => resolve("list", {}, { prefix: "/:tenant" })).toThrow(
      ":tenant in /:tenant has no schema",
    );
  });
});

test.each(
  [
    [() => media.text("csv"), "media.text: expected a media type"],
    [() => media.bytes("a/b", { maxBytes: 0 }), "maxBytes must be a whole number from 1"],
    [() => media.form(params, { maxSize: 1 }), 'There is no option "maxSize"'],
    [() => media.form(params, { types: ["text/xml"] }), "types can hold"],
    [() => media.form(z.string()), "must be an object schema"],
    [() => media.json(params, { type: "text/csv" }), "use media.text"],
    [() => media.events({ "a\nb": params }), "has white space"],
  ].map(([make, message]) => [message, make]),
)("a bad media is refused with: %s", (message, make) => {
  expect(make).toThrow(message);
});
