import fastifyCors from "@fastify/cors";
import { ConflictError, defineError, err, ok, UnauthorizedError } from "@turnout/core";
import { createContractClient, defineContract, defineErrorBody, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { bracketQuery, commaQuery, createClient } from "@turnout/http";
import cors from "cors";
import express from "express";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { describeFrameworks } from "../test/frameworks.js";

const Note = z.object({ tags: z.array(z.string()), size: z.object({ min: z.int() }) });
const notes = defineContract({
  prefix: "/notes",
  security: { type: "apiKey", in: "header", name: "x-key" },
  endpoints: {
    list: { anonymous: true, cache: { maxAgeMs: 60_000 }, output: z.array(z.string()) },
    getSearch: { anonymous: true, path: "/search", query: Note, output: Note },
    add: { anonymous: true, body: media.form(Note), output: Note },
    delete: {},
  },
});
const routesOf = (options) =>
  implement(notes, {
    authenticate: () => err(new UnauthorizedError()),
    handlers: {
      list: () => ok(["a"]),
      getSearch: ({ query }) => ok(query),
      add: ({ body }) => ok(body),
      delete: () => ok(),
    },
    ...options,
  });
const note = { tags: ["a,b", "c"], size: { min: 1 } };

describeFrameworks(({ serve }) => {
  test("a 401 names the contract's scheme, unless the app has a challenge of its own", async () => {
    const challengeWith = async (options) =>
      (await fetch(`${await serve(routesOf(), options)}/notes`, { method: "DELETE" })).headers.get(
        "www-authenticate",
      );
    expect(await challengeWith({})).toBe("ApiKey");
    expect(await challengeWith({ challenge: "Own" })).toBe("Own");
  });

  test("the HTTP client's own way of writing a query changes nothing", async () => {
    const baseUrl = await serve(routesOf());
    for (const writeQuery of [undefined, bracketQuery, commaQuery]) {
      const client = createContractClient(notes, createClient({ baseUrl, writeQuery }));
      expect(await client.getSearch({ query: note }).unwrap()).toEqual(note);
    }
  });

  test("an error body that has the code is read, with no header beside it", async () => {
    class Full extends defineError("Full", {
      kind: "conflict",
      schema: z.int(),
      message: String,
    }) {}
    const errorBody = defineErrorBody({
      schema: z.object({ error: z.string(), info: z.unknown() }),
      write: ({ code, data = null }) => ({ error: code, info: data }),
      read: ({ error, info }) => ({ code: error, data: info }),
    });
    const contract = defineContract({
      anonymous: true,
      errorBody,
      endpoints: { get: { errors: [Full] } },
    });
    const baseUrl = await serve(implement(contract, { handlers: { get: () => err(new Full(3)) } }));

    const error = await createContractClient(contract, createClient({ baseUrl })).get().unwrapErr();
    expect([error instanceof Full, error.data]).toEqual([true, 3]);
    expect((await fetch(baseUrl)).headers.has("problem-details")).toBe(false);
    const elsewhere = createContractClient(
      contract,
      createClient({ baseUrl: `${baseUrl}/nowhere` }),
    );
    expect((await elsewhere.get().unwrapErr()).data.status).toBe(404);
  });

  test.each(["message", "msg", "error_description"])(
    "what read hands over as it is may have its text in %s",
    async (name) => {
      const errorBody = defineErrorBody({
        schema: z.object({ code: z.string(), [name]: z.string() }),
        write: ({ code, detail }) => ({ code, [name]: detail }),
        read: (body) => body,
      });
      const endpoints = { get: { errors: [ConflictError] } };
      const contract = defineContract({ anonymous: true, errorBody, endpoints });
      const get = () => err(new ConflictError("That name is taken"));
      const baseUrl = await serve(implement(contract, { handlers: { get } }));
      const { error } = await createContractClient(contract, createClient({ baseUrl })).get();
      expect([error.code, error.message]).toEqual(["Conflict", "That name is taken"]);
    },
  );
});

/** Middleware for both frameworks that sets one header. */
const setting = (name, value) => ({
  express: [(_request, response, next) => (response.set(name, value), next())],
  fastify: { onRequest: async (_request, reply) => void reply.header(name, value) },
});

describeFrameworks(
  ({ serve }) => {
    test("the app's CORS middleware answers a preflight, and a failure keeps its headers", async () => {
      const origin = "https://app.test";
      const baseUrl = await serve(
        routesOf(),
        {},
        {
          express: (app) => app.use(cors({ origin })),
          fastify: (app) => app.register(fastifyCors, { origin, methods: ["DELETE"] }),
        },
      );
      for (const [method, status] of [
        ["OPTIONS", 204],
        ["DELETE", 401],
      ]) {
        const headers = { origin, "access-control-request-method": "DELETE" };
        const response = await fetch(`${baseUrl}/notes`, { method, headers });
        expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([
          status,
          origin,
        ]);
      }
    });

    test("native middleware runs for the group, unless an endpoint has its own or none", async () => {
      const overrides = { delete: { native: setting("x-by", "own") }, add: { native: false } };
      const baseUrl = await serve(routesOf({ native: setting("x-by", "group"), overrides }));
      const by = async (method) =>
        (await fetch(`${baseUrl}/notes`, { method })).headers.get("x-by");
      expect([await by("GET"), await by("DELETE"), await by("POST")]).toEqual([
        "group",
        "own",
        null,
      ]);
    });

    test.each([
      ["set-cookie", "session=1", /^private/],
      ["cache-control", "no-store", /no-store/],
    ])(
      "after middleware's %s, neither a 200 nor a 304 is public",
      async (name, value, expected) => {
        const url = `${await serve(routesOf({ native: setting(name, value), outputCache: true }))}/notes`;
        const first = await fetch(url);
        const again = await fetch(url, { headers: { "if-none-match": first.headers.get("etag") } });
        const rulesOf = ({ headers }) => [headers.get("cache-control"), headers.get("vary")];
        expect([first.status, again.status]).toEqual([200, 304]);
        expect(rulesOf(first)[0]).toMatch(expected);
        expect(rulesOf(first)[0]).not.toContain("public");
        expect(rulesOf(again)).toEqual(rulesOf(first));
      },
    );

    test("a form is read beside the app's own parser", async () => {
      const prepare = { express: (app) => app.use(express.urlencoded({ extended: true })) };
      const client = createContractClient(
        notes,
        createClient({ baseUrl: await serve(routesOf(), {}, prepare) }),
      );
      expect(await client.add({ body: note }).unwrap()).toEqual(note);
    });
  },
  ["Express 4", "Express 5", "Fastify"],
);

describeFrameworks(
  ({ serve }) => {
    test("a preSerialization hook sees a cached success", async () => {
      const wrap = vi.fn(async (_request, _reply, data) => ({ data }));
      const prepare = { fastify: (app) => app.addHook("preSerialization", wrap) };
      const url = `${await serve(routesOf({ outputCache: true }), {}, prepare)}/notes`;
      for (const age of [null, expect.any(String)]) {
        const response = await fetch(url);
        expect([await response.json(), response.headers.get("age")]).toEqual([
          { data: ["a"] },
          age,
        ]);
      }
    });
  },
  ["Fastify"],
);
