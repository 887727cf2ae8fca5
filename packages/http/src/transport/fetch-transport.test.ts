import { isTransient } from "@turnout/core";
import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import { expect, test, vi } from "vitest";

const baseUrl = "http://127.0.0.1";

/** A response as React Native's fetch gives one. */
function withoutStream(status, members) {
  const headers = new Headers({ "content-type": "text/json; charset=latin1" });
  return createClient({
    baseUrl,
    fetch: async () => ({ status, statusText: "", headers, ...members }),
  });
}

test.each([
  ["text()", { text: async () => '{"message":"é"}' }],
  [
    "arrayBuffer()",
    {
      body: null,
      arrayBuffer: async () => Uint8Array.from(Buffer.from('{"message":"é"}', "latin1")).buffer,
    },
  ],
])("reads a response that has only %s", async (_name, members) => {
  expect(await withoutStream(200, members).get("/")).toBeOk({ message: "é" });
  expect(await withoutStream(400, members).get("/")).toBeErr({ message: "HTTP 400: é" });
  const error = await withoutStream(200, members).get("/", { maxBodyBytes: 5 }).unwrapErr();
  expect(error.data.reason).toBe("too-large");
});

test("passes fetchOptions on, a call's over its client's", async () => {
  const fetch = vi.fn(async () => new Response("1"));
  const api = createClient({
    baseUrl,
    fetch,
    fetchOptions: { credentials: "include", cache: "reload" },
  });
  await api
    .extend({ fetchOptions: { mode: "cors" } })
    .get("/", { fetchOptions: { cache: "no-store", next: { revalidate: 5 } } });
  await api.get("/");
  const [first, second] = fetch.mock.calls.map(([, init]) => init);
  expect(first).toMatchObject({
    method: "GET",
    credentials: "include",
    mode: "cors",
    cache: "no-store",
    next: { revalidate: 5 },
  });
  expect([second.cache, second.next]).toEqual(["reload", undefined]);
});

test.each([
  [
    "headers in fetchOptions",
    {},
    { fetchOptions: { headers: {} } },
    /fetchOptions must be an object without/,
  ],
  [
    "fetchOptions through undici",
    { transport: undiciTransport() },
    { fetchOptions: {} },
    /fetchOptions are for fetch/,
  ],
  [
    "a GET with a body",
    {},
    { json: {} },
    /GET request cannot have a body on fetch. Use undiciTransport/,
  ],
])("refuses to send %s", async (_, clientOptions, options, message) => {
  const error = await createClient({ baseUrl, ...clientOptions })
    .get("/", options)
    .unwrapErr();
  expect([error.code, error.message]).toEqual([
    "Http.InvalidRequest",
    expect.stringMatching(message),
  ]);
});

const onDeno = (text) =>
  new TypeError("fetch failed", {
    cause: new Error(
      `error sending request for url (${baseUrl}/?t=hunter2): client error (Connect): ${text}`,
    ),
  });

test.each([
  ["Deno", onDeno("tcp connect error: Connection refused (os error 111)"), true],
  ["Deno, for a certificate", onDeno("invalid peer certificate: UnknownIssuer"), false],
  ["workerd", Object.assign(new Error("Network connection lost."), { retryable: true }), true],
  [
    "Bun",
    Object.assign(new TypeError("Unable"), { code: "ECONNREFUSED", path: "/?t=hunter2" }),
    true,
  ],
  ["older Bun", Object.assign(new Error("Unable"), { code: "ConnectionRefused" }), true],
])("knows a network failure on %s", async (_name, thrown, transient) => {
  const api = createClient({ baseUrl, fetch: () => Promise.reject(thrown) });
  const error = await api.get("/?t=hunter2").unwrapErr();
  expect([error.code, isTransient(error)]).toEqual(["Http.Network", transient]);
  expect(JSON.stringify([error.cause, error.cause.cause?.message])).not.toContain("hunter2");
});

test.each([
  ["key@", "key:"],
  [":secret@", ":secret"],
  ["a%40b:c@", "a@b:c"],
])("%s in a URL becomes a header, and leaves the URL", async (userInfo, credentials) => {
  const fetch = vi.fn(async () => new Response("1"));
  await createClient({ fetch }).get(`http://${userInfo}127.0.0.1/a`).unwrap();
  const [[url, { headers }]] = fetch.mock.calls;
  expect([url, headers.authorization]).toEqual([`${baseUrl}/a`, `Basic ${btoa(credentials)}`]);
});

test.each([
  ["follow", /must not reach another origin/],
  ["manual", /where this redirect leads\. Call/],
  ["error", /redirect is "error"/],
])("a redirect that the platform hides fails under %s", async (redirect, message) => {
  const error = await withoutStream(0, {}).get("/", { redirect }).unwrapErr();
  expect([error.data.reason, error.message]).toEqual(["redirect", expect.stringMatching(message)]);
});

test("a redirect that the platform followed by itself is still one", async () => {
  const redirected = { redirected: true, url: `${baseUrl}/b` };
  const error = await withoutStream(200, redirected).get("/", { redirect: "error" }).unwrapErr();
  expect(error.data.reason).toBe("redirect");

  // The POST may have been carried out before the redirect, so its 429 does not let it be repeated.
  const mayRepeat = (members) =>
    withoutStream(429, members).post("/", {
      unprocessedStatuses: [429],
      policy: { run: async (operation, { repeatWhen }) => repeatWhen((await operation({})).error) },
    });
  expect([await mayRepeat({}), await mayRepeat(redirected)]).toEqual([true, false]);
});
