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
  [{}, { fetchOptions: { headers: {} } }, /fetchOptions must be an object without/],
  [{ transport: undiciTransport() }, { fetchOptions: {} }, /fetchOptions are for fetch/],
  [{}, { json: {} }, /GET request cannot have a body on fetch. Use undiciTransport/],
])("refuses what cannot be sent: %#", async (clientOptions, options, message) => {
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
