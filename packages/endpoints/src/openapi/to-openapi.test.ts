import { CombinedError, defineError, ValidationError } from "@turnout/core";
import { defineContract, media } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { orders } from "../../test/shop.js";

const info = { title: "Shop", version: "1" };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const documentOf = (endpoints) =>
  toOpenApi(defineContract({ anonymous: true, endpoints }), { info });
const schemaOf = (holder) => Object.values(holder.content)[0].schema;

describe("operations", () => {
  const { paths, components, tags } = toOpenApi(orders, { info });

  test("have an id, a summary, tags, security and parameters", () => {
    expect(tags).toEqual([{ name: "orders" }]);
    expect(components.securitySchemes).toEqual({ bearer: { type: "http", scheme: "bearer" } });
    expect(paths["/orders/{id}"].delete).toMatchObject({
      operationId: "deleteOrder",
      summary: "Delete order",
      description: "Needs to pass the policy owner.",
      tags: ["orders"],
      security: [{ bearer: [] }],
      parameters: [{ name: "id", in: "path", required: true, schema: { type: "string" } }],
    });
    expect(paths["/orders"].get).toMatchObject({
      security: [],
      parameters: [
        { name: "limit", in: "query", required: false, schema: { type: "number", default: 20 } },
        { name: "open", in: "query", required: false },
      ],
    });
  });

  test("describe what a body accepts and what an output produces", () => {
    const { requestBody, responses } = paths["/orders"].post;
    expect(requestBody.required).toBe(true);
    expect(schemaOf(requestBody).required).toEqual(["sku"]);
    expect(schemaOf(responses[201])).toMatchObject({
      properties: { placedAt: { type: "string", format: "date-time" } },
      required: ["id", "placedAt", "note"],
    });
  });

  test("list each status with the problems that it can carry", () => {
    const { responses } = paths["/orders"].post;
    expect(Object.keys(responses)).toEqual(["201", "401", "403", "409", "422", "default"]);
    expect(schemaOf(responses[409])).toEqual(ref("Stock.OutOfStockProblem"));
    expect(schemaOf(responses.default)).toEqual(ref("UndeclaredProblem"));
    expect(schemaOf(paths["/orders/{id}"].delete.responses[403])).toEqual({
      anyOf: [ref("Account.SuspendedProblem"), ref("ForbiddenProblem")],
    });
  });

  test("can be changed without touching the next document", () => {
    const first = toOpenApi(orders, { info, servers: [{ url: "/api" }] });
    expect(first.servers).toEqual([{ url: "/api" }]);
    first.components.schemas.Problem.required.length = 0;
    expect(toOpenApi(orders, { info }).components).toStrictEqual(components);
  });

  test("keep different security schemes apart", () => {
    const keyIn = (name) => ({
      anonymous: false,
      path: `/${name}`,
      security: { type: "apiKey", in: "header", name },
    });
    const document = documentOf({ getA: keyIn("a"), getB: keyIn("b") });
    expect(document.paths["/b"].get.security).toEqual([{ apiKey2: [] }]);
    expect(document.components.securitySchemes.apiKey2.name).toBe("b");
  });
});

describe("problems", () => {
  const schema = z.object({ left: z.bigint() });
  const problemFor = (definition) => {
    const errors = [defineError("E", { message: (data) => String(data), ...definition })];
    const { paths, components } = documentOf({ get: { errors } });
    return { responses: paths["/"].get.responses, ...components.schemas.EProblem };
  };

  test("have their literal code and status, and their data", () => {
    expect(problemFor({ kind: "conflict", httpStatus: 402, schema })).toMatchObject({
      responses: { 402: { description: "E" } },
      properties: {
        code: { const: "E" },
        status: { const: 402 },
        data: { properties: { left: { type: "string" } } },
      },
      required: expect.arrayContaining(["data"]),
    });
  });

  test.each([
    ["a server error", { kind: "unavailable", schema }, "none"],
    ["a hidden error", { kind: "conflict", expose: false, schema }, "none"],
    ["an error with a fixed message", { kind: "conflict", message: "Fixed" }, "none"],
    ["an exposed server error", { kind: "unavailable", expose: true, schema }, "required"],
    ["an error with no schema", { kind: "conflict" }, "optional"],
    [
      "an error with an optional schema",
      { kind: "conflict", schema: schema.optional() },
      "optional",
    ],
    [
      "an error with a computed status",
      { kind: "conflict", httpStatus: () => 503, schema },
      "optional",
    ],
  ])("the data of %s is described only as far as it is sent", (_, definition, expected) => {
    const { properties, required } = problemFor(definition);
    expect(required.includes("data") ? "required" : properties.data ? "optional" : "none").toBe(
      expected,
    );
  });

  test("at a status that infrastructure shares leave room for it", () => {
    const { responses } = problemFor({ kind: "unavailable" });
    expect(schemaOf(responses[503])).toEqual({
      anyOf: [ref("EProblem"), ref("UndeclaredProblem")],
    });
  });

  test("of core's own classes need no JSON Schema", () => {
    const { responses } = documentOf({ get: { errors: [CombinedError, ValidationError] } }).paths[
      "/"
    ].get;
    expect(schemaOf(responses[422])).toEqual({
      anyOf: [ref("CombinedProblem"), ref("ValidationProblem")],
    });
  });
});

describe("components", () => {
  test("a named schema appears once for each form that it has", () => {
    const Line = z.object({ quantity: z.number().default(1) }).meta({ id: "shop/Line" });
    const Cart = z.object({ lines: z.array(Line) }).meta({ id: "Cart" });
    const { paths, components } = documentOf({
      update: { body: Cart },
      get: { output: Cart },
      add: { body: Cart, output: Line },
    });

    expect(schemaOf(paths["/"].get.responses[200])).toEqual(ref("Cart"));
    expect(schemaOf(paths["/"].post.requestBody)).toEqual(ref("CartInput"));
    expect(components.schemas.CartInput.properties.lines.items).toEqual(ref("shop_LineInput"));
    expect(
      Object.keys(components.schemas)
        .filter((name) => !name.endsWith("Problem"))
        .sort(),
    ).toEqual(["Cart", "CartInput", "shop_Line", "shop_LineInput"]);
  });

  test("a recursive schema refers to its component, and data that looks like a reference is left", () => {
    const Node = z.object({
      $ref: z.string(),
      link: z.object({ $ref: z.string() }).default({ $ref: "#" }),
      get default() {
        return Node.optional();
      },
    });
    const { paths, components } = documentOf({ get: { output: Node } });
    expect(schemaOf(paths["/"].get.responses[200])).toEqual(ref("GetOutput"));
    expect(components.schemas.GetOutput.properties).toMatchObject({
      $ref: { type: "string" },
      link: { default: { $ref: "#" } },
      default: ref("GetOutput"),
    });
  });

  test.each([
    ["Zod", z.object({ after: z.bigint().min(1n).default(5n), since: z.date().min(new Date(0)) })],
    [
      "Valibot",
      standard(
        v.object({
          after: v.optional(v.pipe(v.bigint(), v.minValue(1n)), 5n),
          since: v.pipe(v.date(), v.minValue(new Date(0))),
        }),
      ),
    ],
  ])("bounds and defaults that JSON cannot hold break nothing, in %s", (_, query) => {
    const [after, since] = documentOf({ get: { query } }).paths["/"].get.parameters;
    expect(after.schema.type).toBe("integer");
    expect(since.schema).toEqual({ type: "string", format: "date-time" });
  });
});

test("what cannot be described is refused by name", () => {
  const twin = defineContract({ prefix: "/v2", endpoints: { getOrder: {} } });
  expect(() => toOpenApi(orders, {})).toThrow("must have info");
  expect(() => toOpenApi([orders, orders], { info })).toThrow("are both GET /orders/:id");
  expect(() => toOpenApi([orders, twin], { info })).toThrow('two endpoints have the id "getOrder"');
  expect(() => documentOf({ get: { output: v.string() } })).toThrow(
    "get.output does not implement Standard JSON Schema",
  );
});

describe("one named schema as a body and as an output", () => {
  const namesOf = (schema) => {
    const both = { body: schema, output: schema };
    const { schemas } = documentOf({ add: both, update: both }).components;
    return Object.keys(schemas)
      .filter((name) => !name.endsWith("Problem"))
      .sort();
  };

  test("is one component when the two are the same", () => {
    const Pet = z.object({ id: z.bigint(), bornAt: z.date(), tag: z.string().optional() });
    expect(namesOf(Pet.meta({ id: "Pet" }))).toEqual(["Pet"]);
  });

  test("never has a numbered twin, even in a circle", () => {
    const Team = z
      .object({
        size: z.int().default(1),
        get lead() {
          return Member.optional();
        },
      })
      .meta({ id: "Team" });
    const Member = z.object({ team: Team }).meta({ id: "Member" });
    for (const schema of [Team, Member]) {
      expect(namesOf(schema)).toEqual(["Member", "MemberInput", "Team", "TeamInput"]);
    }
  });
});

test("a tagged union has a discriminator, and a component for each branch", () => {
  const Cat = z.object({ kind: z.literal("cat") }).meta({ id: "Cat" });
  const Animal = z.discriminatedUnion("kind", [Cat, z.object({ kind: z.enum(["dog", "wolf"]) })]);
  const named = Animal.meta({ id: "Animal" });
  const { schemas } = documentOf({ add: { body: named, output: named } }).components;
  const [cat, dog] = [ref("Cat"), ref("AnimalDog")];
  expect(schemas.Animal).toEqual({
    oneOf: [cat, dog],
    discriminator: {
      propertyName: "kind",
      mapping: { cat: cat.$ref, dog: dog.$ref, wolf: dog.$ref },
    },
  });
  expect(schemas.AnimalDog.properties.kind.enum).toEqual(["dog", "wolf"]);
});

test("parameters and forms say how objects and files are written", () => {
  const fields = z.object({ filter: z.object({ min: z.int() }), file: z.file().optional() });
  const { parameters, requestBody } = documentOf({
    add: {
      path: "/*rest",
      params: z.object({ rest: z.string() }),
      query: fields.pick({ filter: true }),
      cookies: z.object({ theme: z.string() }),
      body: media.form(fields),
    },
  }).paths["/{rest}"].post;
  expect(parameters).toMatchObject([
    { name: "rest", in: "path" },
    { name: "filter", style: "deepObject", explode: true },
    { name: "theme", in: "cookie" },
  ]);
  expect(requestBody.content).toMatchObject({
    "multipart/form-data": {
      schema: { properties: { file: { type: "string", format: "binary" } } },
    },
    "application/x-www-form-urlencoded": { encoding: { filter: { style: "deepObject" } } },
  });
});

test("security lists alternatives, with their scopes, and nothing at all where it is optional", () => {
  const security = {
    key: { type: "apiKey", in: "query", name: "k" },
    sso: { type: "oauth2", flows: {} },
  };
  const { get, post } = documentOf({
    get: { anonymous: "optional", security },
    add: { scopes: ["write"], security },
  }).paths["/"];
  expect(get.security).toEqual([{ key: [] }, { sso: [] }, {}]);
  expect(post.security).toEqual([{ key: [] }, { sso: ["write"] }]);
  expect(Object.keys(post.responses)).toEqual(["201", "401", "403", "default"]);
});

test("a codec in an output is described as it is sent", () => {
  const { responses } = documentOf({ get: { output: z.stringbool() } }).paths["/"].get;
  expect(schemaOf(responses[200])).toEqual({ type: "string" });
});

describe("examples and extensions", () => {
  const Thing = z.object({ id: z.bigint(), note: z.string().default("") });
  const operationOf = (example) =>
    documentOf({
      add: {
        query: z.object({ a: z.int() }),
        body: Thing,
        output: Thing,
        examples: { one: example },
      },
    }).paths["/"].post;

  test("an example is shown in each place that it has a part for", () => {
    const example = {
      summary: "One",
      query: { a: 0 },
      body: { id: 1n },
      output: { id: 1n, secret: 1 },
    };
    const { parameters, requestBody, responses } = operationOf(example);
    const places = [
      parameters[0],
      ...[requestBody, responses[201]].map(({ content }) => content["application/json"]),
    ];
    expect(places.map(({ examples }) => examples.one)).toEqual(
      [0, { id: "1" }, { id: "1", note: "" }].map((value) => ({ summary: "One", value })),
    );
  });

  test.each([
    [{ body: { id: "x" } }, 'the example "one" of add: its body does not fit'],
    [{ params: {} }, "has no schema"],
    [{ status: 200 }, "no reply with the status 200"],
  ])("the example %j is refused", (example, message) => {
    expect(() => operationOf(example)).toThrow(message);
  });

  test("openApi is merged in from the group, the endpoint and the options", () => {
    const contract = defineContract({
      openApi: { "x-team": { name: "a", tier: 1 } },
      endpoints: {
        get: { openApi: { "x-team": { tier: 2 }, responses: { 204: { "x-note": "b" } } } },
      },
    });
    const document = toOpenApi(contract, { info, openApi: { "x-logo": "c" } });
    expect(document["x-logo"]).toBe("c");
    expect(document.paths["/"].get).toMatchObject({
      "x-team": { name: "a", tier: 2 },
      responses: { 204: { description: "Success, with no body", "x-note": "b" } },
    });
  });
});

test("an event whose data is optional has the null that is sent in its place", () => {
  const { paths } = documentOf({ get: { output: media.events(z.string().optional()) } });
  expect(schemaOf(paths["/"].get.responses[200]).properties.data).toEqual({
    anyOf: [{ type: "string" }, { type: "null" }],
  });
});

describe("a member that may be undefined", () => {
  const kept = z.union([z.string(), z.null()]);
  const maybe = z.union([z.string(), z.undefined()]);
  const members = {
    kept,
    a: maybe,
    b: maybe.nullable().readonly(),
    c: z.void(),
    d: z.literal(["x", undefined]),
    e: maybe.meta({ id: "Maybe" }),
  };

  test.each([
    ["zod", z.object(members)],
    ["a default", z.object({ kept: maybe.default("x"), a: maybe })],
    ["a codec", z.object({ ...members, kept: z.stringbool() })],
    [
      "valibot",
      standard(
        v.object({
          kept: v.nullable(v.string()),
          a: v.union([v.string(), v.undefined()]),
          b: v.nullable(v.optional(v.string())),
          c: v.undefinedable(v.string()),
        }),
      ),
    ],
    ["ArkType", type({ kept: "string | null", a: "string | undefined" })],
  ])("is not required of a reply, with %s", (_, output) => {
    const document = documentOf({ getThing: { path: "/", output } });
    expect(schemaOf(document.paths["/"].get.responses[200]).required).toEqual(["kept"]);
    expect(JSON.stringify(document)).not.toMatch(/undefined/i);
  });

  test("is still required of a request, whose schema wants the key", () => {
    const body = z.object({ a: maybe });
    const { paths } = documentOf({ addThing: { method: "POST", path: "/", body } });
    expect(schemaOf(paths["/"].post.requestBody).required).toEqual(["a"]);
  });
});
