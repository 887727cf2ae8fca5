import { toProblem } from "@turnout/core/http";
import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import { expect, test, vi } from "vitest";
import { NoSuchSku, OutOfStock } from "../../test/errors.js";
import { answer, inTurn, serve } from "../../test/servers.js";

const baseUrl = "http://127.0.0.1";

test.each([
  ["a URL in place of options", baseUrl, TypeError, /give its URL as \{ baseUrl \}/],
  ["a baseUrl with no scheme", { baseUrl: "localhost:3000" }, TypeError, /baseUrl must be a full/],
  ["an empty baseUrl", { baseUrl: "" }, TypeError, /baseUrl must be a full/],
  ["axios's baseURL", { baseURL: baseUrl }, TypeError, /no option "baseURL": use baseUrl/],
  ["a timeout of 0", { timeoutMs: 0 }, RangeError, /timeoutMs/],
  ["a timeout too long for a timer", { timeoutMs: 2 ** 31 }, RangeError, /timeoutMs/],
  ["a timeout as text", { timeoutMs: "5" }, TypeError, /timeoutMs/],
  ["a maxBodyBytes of NaN", { maxBodyBytes: NaN }, RangeError, /maxBodyBytes/],
  ["a native class in errors", { errors: [Error] }, TypeError, /list of error classes/],
  ["a function as a policy", { policy: () => {} }, TypeError, /policy must be/],
  ["an uncalled transport", { transport: undiciTransport }, TypeError, /transport must be/],
  ["both a transport and fetch", { transport: undiciTransport(), fetch }, TypeError, /not both/],
  ["a line break in a header", { headers: { a: "b\nc" } }, TypeError, /The a header/],
  ["headers as text", { headers: "a: b" }, TypeError, /headers must be an object/],
  ["auth with no baseUrl", { auth: { bearer: "abc" } }, TypeError, /auth needs a baseUrl/],
  ["an undefined token", { baseUrl, auth: { bearer: undefined } }, TypeError, /auth must be/],
  ["an empty token", { baseUrl, auth: { bearer: "" } }, TypeError, /token is missing/],
])("refuses %s when it is made", (_, options, type, message) => {
  expect(() => createClient(options)).toThrow(type);
  expect(() => createClient(options)).toThrow(message);
});

test.each([
  ["an unknown name whose value is undefined", { retries: undefined }],
  [
    "an instance with other members",
    new (class Context {
      attempt = 1;
    })(),
  ],
])("a client and a call accept %s", async (_name, options) => {
  const { url } = await serve(answer(200, 1));
  expect(await createClient(options).get(url, options).unwrap()).toBe(1);
});

test("a derived client adds to the path and the headers, and leaves its parent alone", async () => {
  const { url, requests } = await serve();
  const parent = createClient({ baseUrl: `${url}/v1`, headers: { A: "1", b: "1", c: "1" } });
  const child = parent.extend({ baseUrl: "/admin", headers: { a: undefined, B: "2" } });
  await child.get("/users", { headers: new Headers({ c: "3" }) });
  await parent.get("/users");
  expect(requests.map(({ url, headers: { a, b, c } }) => [url, a, b, c])).toEqual([
    ["/v1/admin/users", undefined, "2", "3"],
    ["/v1/users", "1", "1", "1"],
  ]);
});

test("a derived client keeps its parent's errors and limits", async () => {
  const errors = [new OutOfStock({ sku: "A", left: 1 }), new NoSuchSku({ sku: "B" })];
  const failures = errors
    .map((error) => toProblem(error))
    .map((problem) => answer(problem.status, problem));
  const { url } = await serve(inTurn(...failures, answer(200, "12345")));
  const api = createClient({ baseUrl: url, errors: [OutOfStock], maxBodyBytes: 4 }).extend({
    errors: [NoSuchSku],
    maxBodyBytes: undefined,
  });
  expect(await api.get("/").unwrapErr()).toBeInstanceOf(OutOfStock);
  expect(await api.get("/").unwrapErr()).toBeInstanceOf(NoSuchSku);
  expect((await api.get("/").unwrapErr()).data.reason).toBe("too-large");
});

test("asks a headers function once for each call, and rejects when it throws", async () => {
  const { url, requests } = await serve();
  let calls = 0;
  const { get, extend } = createClient({ baseUrl: url, headers: () => ({ n: String(++calls) }) });
  await get("/");
  await extend({ headers: { other: "1" } }).get("/");
  expect(requests.map(({ headers }) => headers.n)).toEqual(["1", "2"]);
  await expect(get("/", { headers: () => JSON.parse("{") })).rejects.toThrow(SyntaxError);
});

test("looks the global fetch up at each call, so that it can be mocked", async ({
  onTestFinished,
}) => {
  const { url: baseUrl } = await serve();
  const api = createClient({ baseUrl });
  vi.stubGlobal("fetch", async (url) => Response.json(url));
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await api.get("/a").unwrap()).toBe(`${baseUrl}/a`);
});

test("times out after 30 seconds, even on a fetch that ignores its signal", async ({
  onTestFinished,
}) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const settled = vi.fn();
  createClient({ baseUrl, fetch: () => new Promise(() => {}) })
    .get("/")
    .then(settled);
  await vi.advanceTimersByTimeAsync(29_999);
  expect(settled).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(settled.mock.calls[0][0].error.code).toBe("Timeout");
});

test("leaves no timer behind", async ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const api = createClient({ baseUrl, fetch: async () => Response.json(1) });
  await api.get("/");
  await (await api.get("/", { as: "response" }).unwrap()).json();
  expect(vi.getTimerCount()).toBe(0);
});
