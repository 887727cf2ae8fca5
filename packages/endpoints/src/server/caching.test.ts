import { createHash } from "node:crypto";
import { err, ok, TimeoutError, UnauthorizedError } from "@turnout/core";
import { reply, unchanged } from "@turnout/core/http";
import { defineContract, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";

const cached = { output: z.unknown(), cache: { maxAgeMs: 10_000 } };
const headersOf = async (route, request) => (await call(route, request)).value.headers;

/** A cached route, and a function that tells whether a request made its handler run. */
function counted({ definition, handler = () => ok("x"), ...options } = {}) {
  const spy = vi.fn(handler);
  const route = routeOf({ ...cached, ...definition }, spy, { outputCache: true, ...options });
  const runs = async (...requests) => {
    const ran = [];
    for (const request of requests) {
      spy.mockClear();
      await call(route, request);
      ran.push(spy.mock.calls.length === 1);
    }
    return ran;
  };
  return { route, runs };
}
const at = (...urls) => urls.map((url) => ({ url }));

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("headers", () => {
  test("the ETag follows the body, unless the handler has its own", async () => {
    const etagOf = async (value) => (await headersOf(routeOf(cached, () => ok(value)))).etag;
    expect(await etagOf("a")).toBe(await etagOf("a"));
    expect(await etagOf("a")).not.toBe(await etagOf("b"));

    const versioned = routeOf(cached, () => ok(reply("a", { headers: { ETag: 'W/"v,1"' } })));
    for (const condition of ['"v,1"', "*"]) {
      expect((await call(versioned, { headers: { "if-none-match": condition } })).value.as).toBe(
        "unchanged",
      );
    }
  });

  test("an API key's header is among those that a reply varies by", async () => {
    const security = { type: "apiKey", in: "header", name: "X-Api-Key" };
    const { route } = counted({
      definition: { anonymous: false, security },
      authenticate: () => ok({ id: "a" }),
    });
    expect((await headersOf(route)).vary).toBe("authorization, cookie, x-api-key");
  });

  test("the ETag is the same with and without Node's hash", async () => {
    const route = routeOf(cached, () => ok("é?>"));
    const expected = `"${createHash("sha256").update('"é?>"').digest("base64url").slice(0, 27)}"`;
    expect((await headersOf(route)).etag).toBe(expected);
    vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    expect((await headersOf(route)).etag).toBe(expected);
  });

  test.each([
    ["an anonymous endpoint", {}, "public, max-age=10", undefined],
    [
      "optional authentication",
      { anonymous: "optional" },
      "private, max-age=10",
      "authorization, cookie",
    ],
    [
      "cookies",
      { cookies: z.object({ a: z.string().optional() }) },
      "private, max-age=10",
      "cookie",
    ],
  ])("only what is the same for everyone is public: %s", async (_, definition, control, vary) => {
    const { route } = counted({ definition, authenticate: () => err(new UnauthorizedError()) });
    const headers = await headersOf(route);
    expect([headers["cache-control"], headers.vary]).toEqual([control, vary]);
  });

  test("a handler's own Vary is added, and its own 304 has the rules of the 200", async () => {
    const definition = { ...cached, headers: z.object({ a: z.string().optional() }) };
    const rules = { "cache-control": "public, max-age=10", vary: "a, b" };
    for (const value of [reply("x", { headers: { vary: "b" } }), unchanged({ vary: "b" })]) {
      expect(await headersOf(routeOf(definition, () => ok(value)))).toMatchObject(rules);
    }
  });

  test.each([
    ["a 202", reply("x", { status: 202 })],
    ["an empty 200", reply(undefined, { status: 200 })],
  ])("only a 200 with a body is cached, and not %s", async (_, value) => {
    const { route, runs } = counted({ handler: () => ok(value) });
    expect(await runs({}, {})).toEqual([true, true]);
    expect(await headersOf(route)).toEqual({});
  });

  test.each([
    ["text", media.text(), "a"],
    ["bytes", media.bytes(), Uint8Array.of(1)],
  ])("an output of %s has an ETag, but is not kept", async (_, output, value) => {
    const { route, runs } = counted({ definition: { output }, handler: () => ok(value) });
    expect(await runs({}, {})).toEqual([true, true]);
    const again = await call(route, {
      headers: { "if-none-match": (await headersOf(route)).etag },
    });
    expect(again.value.status).toBe(304);
    expect(Object.keys(again.value.headers).sort()).toEqual([
      "cache-control",
      "etag",
      "x-content-type-options",
    ]);
  });

  test("an endpoint without cache has no caching headers, and a handler's own 304 stays one", async () => {
    expect(await headersOf(routeOf({ output: z.string() }, () => ok("x")))).toEqual({});
    expect((await call(routeOf(cached, () => ok(unchanged())))).value.as).toBe("unchanged");
  });

  test("a key that is not in a header adds nothing to Vary", async () => {
    const security = { type: "apiKey", in: "query", name: "key" };
    const { route } = counted({
      definition: { anonymous: false, security },
      authenticate: () => ok({ id: 1 }),
    });
    expect((await headersOf(route)).vary).toBe("authorization, cookie");
  });

  test("a stream has no ETag to match", async () => {
    const route = routeOf({ ...cached, output: media.stream() }, () => ok(new Blob(["a"])));
    const { status, headers } = (await call(route, { headers: { "if-none-match": "*" } })).value;
    expect([status, "etag" in headers, headers["cache-control"]]).toEqual([
      200,
      false,
      "public, max-age=10",
    ]);
  });

  test("a value that a filter made is not for shared caches", async () => {
    const filters = [({ request }, next) => next().map(() => request.ip)];
    expect((await headersOf(counted({ filters }).route))["cache-control"]).toBe(
      "private, no-cache",
    );
  });
});

describe("one caller's reply never reaches another", () => {
  test.each([
    ["reads the request", ({ request }) => ok(request.ip)],
    ["sets a cookie", () => ok(reply("x", { headers: { "set-cookie": "session=1" } }))],
  ])("a handler that %s is cached nowhere", async (_what, handler) => {
    const { route, runs } = counted({ handler });
    expect(await runs({}, {})).toEqual([true, true]);
    expect((await headersOf(route))["cache-control"]).toBe("private, no-cache");
  });

  test("callers differ by any member, by hidden ids and roles, by credentials and by host", async () => {
    const hidden = (id) => Object.create({ id });
    const { runs } = counted({
      definition: { anonymous: false },
      authenticate: ({ native }) => ok(native),
    });
    const requests = [
      { native: { id: "1", tenant: "a" } },
      { native: { id: "1", tenant: "b" } },
      { native: hidden("1") },
      { native: hidden("2") },
      { native: Object.create({ id: "2", roles: ["admin"] }) },
      { native: Object.create({ id: "2", roles: ["guest"] }) },
      { native: hidden("2"), headers: { authorization: "Bearer narrower" } },
      { native: hidden("2"), headers: { host: "other.example" } },
    ];
    expect(await runs(...requests)).not.toContain(false);
    expect(await runs(...requests)).not.toContain(true);

    const unwritable = { native: { id: "1", quota: 1n } };
    expect(await runs(unwritable, unwritable)).toEqual([true, true]);
  });

  test("policies and filters run for a kept reply, and what they add is not kept", async () => {
    const filters = [
      ({ request }, next) => next().map(({ value }) => reply(value, { headers: request.native })),
    ];
    const allowed = vi.fn(() => true);
    const { route, runs } = counted({
      definition: { policies: ["allowed"] },
      authenticate: () => ok({ id: "a" }),
      policies: { allowed },
      filters,
    });
    expect(await runs({ native: { "x-first": "1" } }, {})).toEqual([true, false]);
    expect(await headersOf(route)).not.toHaveProperty("x-first");
    allowed.mockReturnValue(false);
    expect((await call(route)).error.code).toBe("Forbidden");
  });
});

describe("the output cache", () => {
  test("a reply is kept for maxAgeMs, and says its age", async () => {
    vi.useFakeTimers();
    const { route, runs } = counted();
    await call(route);
    vi.advanceTimersByTime(9_999);
    expect((await headersOf(route)).age).toBe("9");
    vi.advanceTimersByTime(1);
    expect(await runs({})).toEqual([true]);
  });

  test.each([
    ["a failure", { handler: () => err(new TimeoutError()) }],
    ["no-store", { handler: () => ok(reply("x", { headers: { "cache-control": "no-store" } })) }],
    ["a reply with its own Vary", { handler: () => ok(reply("x", { headers: { vary: "a" } })) }],
    ["a maxAgeMs of 0", { definition: { cache: { maxAgeMs: 0 } } }],
    ["an endpoint that opted out", { overrides: { getThing: { outputCache: false } } }],
    ["a reply over maxBytes", { outputCache: { maxBytes: 10 } }],
  ])("%s is not kept", async (_what, options) => {
    expect(await counted(options).runs({}, {})).toEqual([true, true]);
  });

  test.each([{ maxEntries: 2 }, { maxBytes: 2500 }])(
    "past %o the least recently used goes",
    async (outputCache) => {
      const { runs } = counted({ outputCache, handler: () => ok("x".repeat(1000)) });
      expect(await runs(...at("/?a", "/?b", "/?a", "/?c", "/?a", "/?b"))).toEqual([
        true,
        true,
        false,
        true,
        false,
        true,
      ]);
    },
  );

  test("a reply that is too large to keep drops no other", async () => {
    const { runs } = counted({
      definition: { query: z.object({ size: z.int() }) },
      outputCache: { maxEntries: 1, maxBytes: 500 },
      handler: ({ query }) => ok("é".repeat(query.size)),
    });
    expect(await runs(...at("/?size=1", "/?size=300", "/?size=1"))).toEqual([true, true, false]);
  });

  test("a bad bound is refused", () => {
    expect(() => counted({ outputCache: { maxEntries: 0 } })).toThrow(RangeError);
  });

  test("changing a value afterwards does not change the kept reply", async () => {
    const value = { count: 1 };
    const { route } = counted({ handler: () => ok(value) });
    await call(route);
    value.count = 2;
    expect((await call(route)).value.value).toEqual({ count: 1 });
  });

  test("a read that a write overtook is not kept", async () => {
    const contract = defineContract({ anonymous: true, endpoints: { get: cached, update: {} } });
    const get = vi
      .fn(() => ok("new"))
      .mockImplementationOnce(() => call(write).then(() => ok("old")));
    const [read, write] = implement(contract, {
      outputCache: true,
      handlers: { get, update: () => ok() },
    });
    expect((await call(read)).value.value).toBe("old");
    expect((await call(read)).value.value).toBe("new");
  });
});
