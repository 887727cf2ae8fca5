import { inspect } from "node:util";
import { describeError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { createClient } from "@turnout/http";
import { expect, test } from "vitest";
import { z } from "zod";
import { OutOfStock } from "../../test/errors.js";
import { answer, inTurn, serve, serveRaw, silence, stoppedServer } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const SECRET = "hunter2/+ &é";

function expectNoSecret(error) {
  const shown = inspect([error, error.cause, error.data, error.context], {
    depth: null,
    showHidden: true,
  });
  expect(shown + describeError(error) + JSON.stringify(error)).not.toMatch(/hunter2|aHVudGVy/);
}

const echoOf = ({ url, headers }) => ({
  message: `Route ${url} not found: ${decodeURIComponent(url)}`,
  headers,
  errors: { [url]: [url] },
});
const echo = (status) => (response, request) => answer(status, echoOf(request))(response);
const echoText = (status, wrap) => (response, request) =>
  answer(status, wrap(request.url))(response);

onBothTransports(({ connect, start }) => {
  test.each([
    ["an echo in JSON", () => serve(echo(404)), {}],
    ["an echo in text", () => serve(echoText(400, (url) => `Cannot GET ${url}`)), {}],
    [
      "an echo inside another URL",
      () => serve(echoText(401, (url) => `Go to /login?next=${encodeURIComponent(url)}`)),
      {},
    ],
    ["an echo in broken JSON", () => serve(echoText(200, (url) => `hunter2 ${url}`)), {}],
    [
      "an echo that fails the schema",
      () => serve(echo(200)),
      { schema: z.object({ errors: z.strictObject({}) }) },
    ],
    ["an echo that is not HTTP", () => serveRaw((socket, data) => socket.end(data)), {}],
    [
      "a redirect loop",
      () => serve((response, { url }) => answer(302, "", { location: url })(response)),
      {},
    ],
    ["a refused connection", stoppedServer, {}],
    ["a timeout", () => serve(silence), { timeoutMs: 1 }],
    ["an abort", serve, { signal: AbortSignal.abort() }],
    ["a bad header value", serve, { headers: { authorization: "Bearer hunter2\nx" } }],
    ["a bad header name", serve, { headers: { "Bearer hunter2": "" } }],
  ])("no token is in the error for %s", async (_name, startServer, options) => {
    const { url } = await startServer();
    const api = connect(`${url.replace("//", "//hunter2-user:hunter2-pass@")}?t=hunter2a`, {
      headers: {
        "x-api-key": "hunter2-key",
        cookie: "a=1; id=hunter2-id",
        "x-shop-key": "hunter2-shop",
      },
    });
    expectNoSecret(
      await api.get("/a?u=hunter2b", { query: { v: SECRET }, ...options }).unwrapErr(),
    );
  });

  test("nor a value echoed on its own: the old and the new token, or a key in the query", async () => {
    const detail = `hunter2-old, hunter2-new and ${SECRET} are wrong`;
    const { api } = await start(answer(401, { detail }), {
      auth: { bearer: "hunter2-old", refresh: () => "hunter2-new" },
    });
    const error = await api.get("/", { query: { api_key: SECRET } }).unwrapErr();
    expect(error.message).toBe("HTTP 401: [redacted], [redacted] and [redacted] are wrong");
  });

  test("nor the query echoed as an object, whatever its names", async () => {
    const { api } = await start(answer(400, { args: { t: SECRET, u: [SECRET] } }));
    expectNoSecret(await api.get("/", { query: { t: SECRET, u: SECRET } }).unwrapErr());
  });

  test("nor the signature of a URL that was redirected to", async () => {
    const { api } = await start(
      inTurn(answer(302, "", { location: "/file?s=hunter2" }), echo(403)),
    );
    expectNoSecret(await api.get("/").unwrapErr());
  });

  test("a declared error keeps ordinary values that were also in the request", async () => {
    const sent = new OutOfStock({ sku: "WIDGET-0001", left: 2 });
    const { api } = await start(answer(409, toProblem(sent)), { errors: [OutOfStock] });
    const options = {
      query: { sku: "WIDGET-0001" },
      headers: { "idempotency-key": "WIDGET-0001" },
    };
    const error = await api.get("/", options).unwrapErr();
    expect([error.message, error.data]).toEqual([sent.message, sent.data]);
  });
});

test("nor what a custom fetch puts in its exception", async () => {
  const fetch = async (url, init) => {
    throw Object.assign(new Error(`Request to ${url} failed`), { init });
  };
  const api = createClient({ baseUrl: "http://127.0.0.1", auth: { bearer: "hunter2" }, fetch });
  const error = await api.get("/", { query: { t: SECRET } }).unwrapErr();
  expectNoSecret(error);
  expect(error.cause.message).toBe("Request to http://127.0.0.1/?t=[redacted] failed");
});

test.each([
  "http://user:hunter2@bad host/?t=hunter2",
  "http://user:hunter2/x@127.0.0.1",
  "http://user:hunter2#x@127.0.0.1",
])("nor the URL %s, which cannot be parsed", async (url) => {
  expectNoSecret(await createClient({ fetch: expect.unreachable }).get(url).unwrapErr());
  expect(() => createClient({ baseUrl: url })).toThrow(/^baseUrl must be a full (?!.*hunter2)/);
});
