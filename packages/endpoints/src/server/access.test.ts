import { AsyncResult, err, none, ok, RateLimitedError, TimeoutError } from "@turnout/core";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";

const authenticate = () => ok({ id: "ada", roles: ["staff"] });

test.each([
  ok(),
  ok(null),
  ok(false),
  ok(none),
  ok({}),
  ok({ id: "" }),
  ok({ id: "a", roles: "not-admin" }),
  { id: "a" },
])("an authenticate that gives no proper caller lets nobody in, case %#", async (identity) => {
  const handler = vi.fn();
  const route = routeOf({ roles: ["admin"] }, handler, { authenticate: () => identity });
  await expect(call(route)).rejects.toThrow(/^authenticate must/);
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
  [true, undefined],
  [Promise.resolve(true), undefined],
  [ok(true).toAsync(), undefined],
  [false, "Forbidden"],
  [Promise.resolve(false), "Forbidden"],
  [ok(false), "Forbidden"],
  ["yes", "Forbidden"],
  [undefined, "Forbidden"],
  [err(new TimeoutError()), "Timeout"],
])("every policy must say true, case %#", async (verdict, code) => {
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
