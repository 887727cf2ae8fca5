import {
  AsyncResult,
  err,
  none,
  ok,
  RateLimitedError,
  TimeoutError,
  UnauthorizedError,
} from "@turnout/core";
import { fromProblem } from "@turnout/core/http";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";

const authenticate = () => ok({ id: "ada", roles: ["staff"] });

test.each([
  ["ok()", ok()],
  ["ok(null)", ok(null)],
  ["ok(false)", ok(false)],
  ["ok(none)", ok(none)],
  ["a caller with no id", ok({})],
  ["a caller with an empty id", ok({ id: "" })],
  ["roles that are no list", ok({ id: "a", roles: "not-admin" })],
  ["a caller outside a result", { id: "a" }],
])("an authenticate that gives %s lets nobody in", async (_, identity) => {
  const handler = vi.fn();
  const route = routeOf({ roles: ["admin"] }, handler, { authenticate: () => identity });
  await expect(call(route)).rejects.toThrow(/^(authenticate|What authenticate returns) must/);
  expect(handler).not.toHaveBeenCalled();
});

test("an endpoint can have its own authenticate, and an anonymous one runs none", async () => {
  const handler = vi.fn(() => ok());
  const overrides = { getThing: { authenticate: async () => ok({ id: "robot" }) } };
  await call(routeOf({ anonymous: false }, handler, { authenticate, overrides }));
  await call(routeOf({}, handler, { authenticate }));
  expect(handler.mock.calls.map(([{ caller }]) => caller)).toEqual([{ id: "robot" }, undefined]);
});

test.each([
  ["true", true, undefined],
  ["a promise of true", Promise.resolve(true), undefined],
  ["an AsyncResult of true", ok(true).toAsync(), undefined],
  ["false", false, "Forbidden"],
  ["a promise of false", Promise.resolve(false), "Forbidden"],
  ["ok(false)", ok(false), "Forbidden"],
  ["truthy text", "yes", "Forbidden"],
  ["undefined", undefined, "Forbidden"],
  ["an Err", err(new TimeoutError()), "Timeout"],
])("every policy must say true: %s", async (_, verdict, code) => {
  const policies = { first: () => true, second: () => verdict };
  const outcome = await call(
    routeOf({ policies: ["first", "second"] }, undefined, { authenticate, policies }),
  );
  expect(outcome.error?.code).toBe(code);
});

describe("rate limits", () => {
  const { signal } = new AbortController();
  const passing = () => ({ run: vi.fn((work) => AsyncResult.from(work({ signal, attempt: 1 }))) });

  test("the key is the caller, or the address, or the user's own", async () => {
    const policy = passing();
    const key = ({ endpoint, caller }) => `${endpoint.name} ${caller.id}`;
    await call(routeOf({ anonymous: false }, undefined, { authenticate, rateLimit: { policy } }));
    await call(routeOf({}, undefined, { rateLimit: { policy } }));
    await call(
      routeOf({ anonymous: false }, undefined, { authenticate, rateLimit: { policy, key } }),
    );
    expect(policy.run.mock.calls.map(([, options]) => options)).toMatchObject([
      { key: "caller:ada", idempotent: false },
      { key: "ip:127.0.0.1" },
      { key: "getThing ada" },
    ]);
  });

  test("the policy gets the request's signal, and the handler the policy's", async () => {
    const policy = passing();
    const handler = vi.fn(() => ok());
    const requestSignal = new AbortController().signal;
    await call(routeOf({}, handler, { rateLimit: { policy } }), { signal: requestSignal });
    expect(policy.run.mock.calls[0][1].signal).toBe(requestSignal);
    expect(handler.mock.calls[0][0].signal).toBe(signal);
  });

  test("invalid calls count, and an endpoint can opt out", async () => {
    const rateLimit = { policy: { run: () => err(new RateLimitedError()).toAsync() } };
    const definition = { query: z.object({ page: z.number() }) };
    const overrides = { getThing: { rateLimit: false } };
    expect((await call(routeOf(definition, undefined, { rateLimit }))).error.code).toBe(
      "RateLimited",
    );
    expect((await call(routeOf(definition, undefined, { rateLimit, overrides }))).error.code).toBe(
      "Validation",
    );
  });
});

describe("who is calling", () => {
  const key = (place, name = "key") => ({ type: "apiKey", in: place, name });
  const byToken = (_request, credentials) =>
    credentials?.value === "good" ? ok({ id: 0 }) : err(new UnauthorizedError());

  test.each([
    [
      "a bearer token in odd case and spacing",
      undefined,
      { headers: { authorization: "bearer  a b " } },
      "bearer",
      "a b",
    ],
    [
      "a scheme that only starts with Bearer",
      undefined,
      { headers: { authorization: "Bearers a" } },
    ],
    ["an empty bearer token", undefined, { headers: { authorization: "Bearer " } }],
    [
      "an OAuth 2 token",
      { type: "oauth2", flows: {} },
      { headers: { authorization: "Bearer a" } },
      "oauth2",
      "a",
    ],
    ["a key in a header", key("header", "X-Key"), { headers: { "x-key": "a" } }, "apiKey", "a"],
    [
      "a bearer token where a key is due",
      key("header"),
      { headers: { authorization: "Bearer a" } },
    ],
    ["a key in the query", key("query"), { url: "/?other=b&key=a" }, "apiKey", "a"],
    ["a badly encoded key", key("query"), { url: "/?key=%" }],
    ["a query without the key", key("query"), { url: "/?other=b" }],
    ["mutual TLS", { type: "mutualTLS" }, { headers: { authorization: "MutualTLS a" } }],
    [
      "the second of two schemes",
      { one: key("header"), two: key("cookie") },
      { headers: { cookie: "key=a" } },
      "two",
      "a",
    ],
  ])(
    "authenticate is given what the schemes point at: %s",
    async (_, security, request, scheme, value) => {
      const spy = vi.fn(authenticate);
      await call(
        routeOf({ anonymous: false, security }, undefined, { authenticate: spy }),
        request,
      );
      expect(spy.mock.calls[0][1]).toEqual(scheme && { scheme, value });
    },
  );

  test.each([
    ["the default", undefined, "Bearer"],
    ["an API key", key("header"), "ApiKey"],
    [
      "several schemes",
      { a: { type: "http", scheme: "basic" }, b: key("query"), c: key("cookie") },
      'Basic realm="api", ApiKey',
    ],
  ])("the challenge names the ways in: %s", (_, security, challenge) => {
    expect(routeOf({ security }).challenge).toBe(challenge);
  });

  test.each([NaN, Infinity, null, true])("%s is no id", async (id) => {
    const route = routeOf({ anonymous: false }, undefined, { authenticate: () => ok({ id }) });
    await expect(call(route)).rejects.toThrow("whose id is a number or a non-empty string");
  });

  test.each([
    ["a good token", undefined, { authorization: "Bearer good" }, { id: 0 }],
    ["no token", undefined, {}, undefined],
    ["a bad token", undefined, { authorization: "Bearer bad" }, "Unauthorized"],
    ["a bad key", key("header"), { key: "bad" }, "Unauthorized"],
    ["a good cookie", key("cookie"), { cookie: "key=good" }, { id: 0 }],
    ["a stale cookie", key("cookie"), { cookie: "key=stale" }, undefined],
  ])("optional authentication with %s", async (_, security, headers, expected) => {
    const definition = { anonymous: "optional", security, output: z.unknown() };
    const route = routeOf(definition, ({ caller }) => ok(caller), { authenticate: byToken });
    const outcome = await call(route, { headers });
    expect(outcome.ok ? outcome.value.value : outcome.error.code).toEqual(expected);
  });

  test.each([
    ["a timeout", new TimeoutError()],
    ["a look-alike of an error", { kind: "unauthorized" }],
    ["another service's 401", fromProblem({}, { status: 401 })],
  ])(
    "an optional authenticate that fails with %s does not make a stranger of the caller",
    async (_, error) => {
      const route = routeOf({ anonymous: "optional" }, undefined, {
        authenticate: () => err(error),
      });
      expect((await call(route)).error).toBe(error);
    },
  );

  test("an authenticate that would never run, or is missing, is refused", () => {
    const overrides = { getThing: { authenticate } };
    expect(() => routeOf({}, undefined, { overrides })).toThrow('state anonymous: "optional"');
    expect(() => routeOf({ anonymous: "optional" })).toThrow("it needs authentication");
  });
});

describe("roles and scopes", () => {
  const codeFor = async (definition, caller) =>
    (await call(routeOf(definition, undefined, { authenticate: () => ok({ id: "a", ...caller }) })))
      .error?.code;

  test.each([
    [["read", "write"], undefined],
    ["write read", undefined],
    [["read"], "Forbidden"],
    ["read:all write", "Forbidden"],
    [undefined, "Forbidden"],
  ])("a caller with the scopes %j", async (scopes, code) => {
    expect(await codeFor({ scopes: ["read", "write"] }, { scopes })).toBe(code);
  });

  test("one role is enough, and does not stand in for a scope", async () => {
    expect(await codeFor({ roles: ["a", "b"] }, { roles: ["b"] })).toBeUndefined();
    expect(await codeFor({ roles: ["a", "b"] }, {})).toBe("Forbidden");
    expect(await codeFor({ roles: ["a"], scopes: ["a"] }, { roles: ["a"] })).toBe("Forbidden");
    await expect(codeFor({ scopes: ["a"] }, { scopes: new Set("a") })).rejects.toThrow(
      "any scopes as a list",
    );
  });
});

test("a handler's input can be spread into another's", async () => {
  const handler = vi.fn((input) => ok({ ...input }));
  const { signal } = new AbortController();
  await call(routeOf({}, handler), { signal, url: "/a" });
  const copy = handler.mock.results[0].value.value;
  expect([copy.signal === signal, copy.request.url]).toEqual([true, "/a"]);
});
