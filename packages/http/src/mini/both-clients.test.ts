import { err, none, ok, some, ValidationError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import * as full from "@turnout/http";
import * as mini from "@turnout/http/mini";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { NoSuchSku, OutOfStock } from "../../test/errors.js";
import { repeating } from "../../test/policies.js";
import { answer, inTurn, serve, silence, stalled, stoppedServer } from "../../test/servers.js";

const SECRET = "s3cr3t-t0ken-value";
const failWith = (error) => answer(toProblem(error).status, toProblem(error));

async function startWith({ createClient }, respond, options) {
  const server = await serve(respond);
  return { ...server, api: createClient({ baseUrl: server.url, ...options }) };
}

describe.each([
  ["the full client", full],
  ["the mini client", mini],
])("%s", (_name, entry) => {
  const start = (respond, options) => startWith(entry, respond, options);

  test("has a function for each method", async () => {
    const { api, requests } = await start(answer(200, 1, { etag: "a" }));
    for (const verb of ["get", "post", "put", "patch", "delete"]) {
      expect(await api[verb]("/")).toEqual(ok(1));
    }
    expect((await api.head("/").unwrap()).headers.get("etag")).toBe("a");
    await api.request("options", "/").unwrap();
    expect(requests.map(({ method }) => method).join()).toBe(
      "GET,POST,PUT,PATCH,DELETE,HEAD,OPTIONS",
    );
  });

  test("keeps each value in its own segment or parameter", async () => {
    const { url, requests } = await serve();
    const api = entry.createClient({ baseUrl: `${url}/v1?v=1&w=1` });
    const query = { v: 2, tag: ["a&b=c", 2], at: new Date(0), gone: undefined };
    await api.get("/users/:id/{file}", { params: { id: "../a?b", file: "#" }, query }).unwrap();
    expect(requests[0].url).toBe(
      "/v1/users/..%2Fa%3Fb/%23?w=1&v=2&tag=a%26b%3Dc&tag=2&at=1970-01-01T00%3A00%3A00.000Z",
    );
  });

  test.each([
    ["a value that leaves its segment", "/a/:id", { params: { id: ".." } }, "url"],
    ["a missing parameter", "/a/:id", {}, "url"],
    ["a line break in a header", "/", { headers: { a: `${SECRET}\nb: c` } }, "header"],
    ["an object as body", "/", { body: {} }, "body"],
    ["two bodies", "/", { json: 1, body: "1" }, "body"],
    ["JSON with a promise in it", "/", { json: [Promise.resolve()] }, "body"],
    ["a timeout of 0", "/", { timeoutMs: 0 }, "option"],
  ])("sends nothing for %s", async (_name, path, options, reason) => {
    const { api, requests } = await start();
    const error = await api.post(path, options).unwrapErr();
    expect([error.code, error.data.reason, requests]).toEqual(["Http.InvalidRequest", reason, []]);
    expect(inspect(error)).not.toContain(SECRET);
  });

  test.each([
    [
      "JSON with options",
      { json: { a: some([some(new Date(0))]), b: none } },
      "application/json",
      '{"a":["1970-01-01T00:00:00.000Z"],"b":null}',
    ],
    ["empty text", { body: "" }, "text/plain", ""],
    ["a Blob", { body: new Blob(["a,b"], { type: "text/csv" }) }, "text/csv", "a,b"],
    ["a form", { body: new URLSearchParams("a=1") }, "application/x-www-form-urlencoded", "a=1"],
  ])("sends %s", async (_name, options, type, text) => {
    const { api, requests } = await start();
    await api.post("/", options).unwrap();
    expect([requests[0].headers["content-type"].split(";")[0], requests[0].text]).toEqual([
      type,
      text,
    ]);
  });

  test("merges the call's headers and fetchOptions with the client's", async () => {
    const fetch = vi.fn(globalThis.fetch);
    const headers = () => ({ a: "1", b: "1" });
    const { api } = await start(undefined, { headers, fetch, fetchOptions: { cache: "no-store" } });
    await api.get("/", { headers: { B: undefined }, fetchOptions: { credentials: "include" } });
    const [, init] = fetch.mock.calls[0];
    expect([init.headers.a, init.headers.b]).toEqual(["1", undefined]);
    expect(init).toMatchObject({ cache: "no-store", credentials: "include" });
  });

  test.each([
    ["a body that fits", answer(200, { n: "1" }), {}, { ok: true, value: { n: 1 } }],
    [
      "a body that does not",
      answer(200, { n: "x" }),
      {},
      { error: { data: { reason: "schema" } } },
    ],
    ["no body", answer(204), {}, { error: { data: { reason: "empty" } } }],
    ["a page", answer(200, "<!doctype html>"), {}, { error: { data: { reason: "html" } } }],
    [
      "a long body",
      answer(200, { n: 1 }),
      { maxBodyBytes: 2 },
      { error: { data: { reason: "too-large" } } },
    ],
  ])("checks %s", async (_name, respond, options, expected) => {
    const { api } = await start(respond);
    const schema = z.object({ n: z.coerce.number() });
    expect(await api.get("/", { schema, ...options })).toMatchObject(expected);
  });

  test.each([
    ["text", "1"],
    ["bytes", Uint8Array.of(49)],
    ["none", undefined],
  ])("reads a success as %s", async (as, value) => {
    expect(await (await start(answer(200, "1"))).api.get("/", { as })).toEqual(ok(value));
  });

  test.each([
    new OutOfStock({ sku: "A", left: 2 }),
    new NoSuchSku({ sku: "A", since: new Date(0) }),
    new ValidationError([{ path: ["lines", 0], message: "Bad", code: "x", in: "body" }]),
  ])("revives $code", async (sent) => {
    const { api } = await start(failWith(sent), { errors: [OutOfStock] });
    const error = await api.get("/", { errors: [NoSuchSku, ValidationError] }).unwrapErr();
    expect(error).toBeInstanceOf(sent.constructor);
    expect([error.message, error.data]).toEqual([sent.message, sent.data]);
  });

  test("any other failure is an HttpStatusError", async () => {
    const problem = { title: "Busy", detail: "Later", extra: 1 };
    const { api, url } = await start(
      inTurn(answer(503, problem, { "retry-after": "2" }), answer(502, "<html>")),
    );
    const error = await api.get("/a/:id", { params: { id: 1 } }).unwrapErr();
    expect(error).toBeInstanceOf(entry.HttpStatusError);
    expect(error).toMatchObject({
      message: "HTTP 503: Later",
      retryAfterMs: 2000,
      data: { problem },
    });
    expect([error.responseBody, error.context.url]).toEqual([problem, `${url}/a/:id`]);
    expect((await api.get("/").unwrapErr()).message).toBe("HTTP 502: Bad Gateway");
  });

  test("reads a failure in the charset that it declares", async () => {
    const type = { "content-type": "application/problem+json; charset=iso-8859-1" };
    const { api } = await start(answer(400, Buffer.from('{"detail":"José"}', "latin1"), type));
    expect((await api.get("/").unwrapErr()).message).toBe("HTTP 400: José");
  });

  test("fails on the network, at the timeout and at the signal", async () => {
    const offline = await entry
      .createClient()
      .get((await stoppedServer()).url)
      .unwrapErr();
    expect([offline.code, offline.kind]).toEqual(["Http.Network", "unavailable"]);
    const { api } = await start(silence);
    expect((await api.get("/", { timeoutMs: 20 }).unwrapErr()).code).toBe("Timeout");
    const signal = AbortSignal.timeout(20);
    expect((await api.get("/", { signal }).unwrapErr()).code).toBe("Cancelled");
  });

  test("a 400 whose body stalls is a 400", async () => {
    // The headers are here before the call begins, so the timeout can only fall on the body.
    const { url } = await serve(stalled(400));
    const connection = new AbortController();
    const response = await fetch(url, { signal: connection.signal });
    const replay = async (_url, { signal }) => {
      signal.addEventListener("abort", () => connection.abort(signal.reason));
      return response;
    };
    const api = entry.createClient({ baseUrl: url, fetch: replay });
    expect((await api.get("/", { timeoutMs: 20 }).unwrapErr()).responseStatus).toBe(400);
  });

  test("runs under a policy, which learns what may be repeated", async () => {
    const policy = { run: vi.fn(repeating(2).run) };
    const { api } = await start(inTurn(answer(503), answer(200, 1)), { policy });
    expect(await api.get("/", { key: "ann" })).toEqual(ok(1));
    await api.post("/");
    await api.post("/", { headers: { "idempotency-key": "k" } });
    const runs = policy.run.mock.calls.map(([, { key, idempotent }]) => [key, idempotent]);
    expect(runs).toEqual([
      ["ann", true],
      [undefined, false],
      [undefined, true],
    ]);
  });

  test("no credential reaches an error", async () => {
    const problem = toProblem(new NoSuchSku({ sku: SECRET }));
    const { api } = await start(answer(404, problem));
    const throwing = entry.createClient({ fetch: () => Promise.reject(new Error(SECRET)) });
    for (const options of [
      { headers: { authorization: `Bearer ${SECRET}` } },
      { query: { access_token: SECRET } },
    ]) {
      for (const result of [
        await api.get("/", options),
        await api.get("/", { ...options, errors: [NoSuchSku] }),
        await throwing.get("http://127.0.0.1/", options),
      ]) {
        const shown = inspect(result.unwrapErr(), { depth: null }) + JSON.stringify(result);
        expect(shown).toContain("[redacted]");
        expect(shown).not.toContain(SECRET);
      }
    }
  });

  test("no credential reaches another origin", async () => {
    const other = await serve();
    const { api } = await start(answer(307, "", { location: other.url }));
    await api.get("/", { headers: { authorization: SECRET } }).unwrap();
    await api.get("/", { headers: { "x-api-key": SECRET } });
    const keyed = await start(undefined, { headers: { "x-api-key": SECRET } });
    await keyed.api.get(other.url).unwrap();
    expect(JSON.stringify(other.requests.map(({ headers }) => headers))).not.toContain(SECRET);
  });
});

describe("only the mini client", () => {
  test.each(["auth", "transport", "beforeSend", "readJson", "redirect"])(
    "refuses a client's %s by name",
    (name) => {
      expect(() => mini.createClient({ [name]: {} })).toThrow(`There is no option "${name}"`);
    },
  );

  test.each([
    ...["form", "optional", "withResponse", "onStatus", "reconnect", "progress"].map((name) => [
      name,
      { [name]: true },
      `There is no option "${name}"`,
    ]),
    ["events", { as: "events" }, "as must be one of json, text, bytes, none"],
    ["response", { as: "response" }, "as must be one of"],
    ["stream body", { body: new ReadableStream() }, "body must be text, bytes or a form"],
    [
      "error in json",
      { json: { last: err(new NoSuchSku({ sku: "A" })) } },
      "The mini client cannot send a result, an error or a promise",
    ],
  ])("refuses a call's %s", async (_name, options, message) => {
    const { api, requests } = await startWith(mini);
    expect((await api.post("/", options).unwrapErr()).message).toContain(message);
    expect(requests).toEqual([]);
  });

  test("fails a redirect that fetch would take a key through", async () => {
    const { api } = await startWith(mini, answer(302, "", { location: "/b" }));
    const error = await api.get("/", { headers: { "x-api-key": SECRET } }).unwrapErr();
    expect(error.data.reason).toBe("redirect");
  });

  test("reads nothing into a body that is not a problem", async () => {
    const { api } = await startWith(mini, answer(422, { email: ["Taken"] }));
    const error = await api.get("/").unwrapErr();
    expect([error.data.issues, error.responseBody]).toEqual([[], { email: ["Taken"] }]);
  });
});
