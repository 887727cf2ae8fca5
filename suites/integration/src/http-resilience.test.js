import { once } from "node:events";
import { createServer } from "node:http";
import { RateLimitedError } from "@turnout/core";
import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import {
  circuitBreaker,
  CircuitOpenError,
  hedge,
  pipeline,
  rateLimit,
  retry,
  standardPipeline,
  timeout,
} from "@turnout/resilience";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";

const backoff = { type: "constant", delayMs: 1 };
const status = (code, headers) => (response) => response.writeHead(code, headers).end(String(code));
const silence = () => {};

describe.each([
  ["fetch", undefined],
  ["undici", undiciTransport()],
])("the client under real policies, on %s", (_name, transport) => {
  /** Serves one responder for each request. The last one answers all that follow. */
  async function start(policy, ...responders) {
    const closings = [];
    const server = createServer((_request, response) => {
      const respond = responders[closings.length] ?? responders.at(-1);
      closings.push(once(response, "close"));
      respond(response);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close().closeAllConnections());
    const baseUrl = `http://127.0.0.1:${server.address().port}`;
    return { api: createClient({ baseUrl, transport, policy }), closings };
  }

  test("retries a reset and a 503, and not a 404", async () => {
    const reset = (response) => response.destroy();
    const { api, closings } = await start(
      retry({ backoff }),
      reset,
      status(503),
      status(200),
      status(404),
    );
    expect(await api.get("/")).toBeOk(200);
    expect(await api.get("/")).toBeErr({ kind: "not-found" });
    expect(closings).toHaveLength(4);
  });

  test.each([
    [500, 2],
    [502, 2],
    [522, 2],
    [501, 1],
    [505, 1],
  ])("a GET that gets %i is sent %i time(s), and a POST once", async (code, times) => {
    const { api, closings } = await start(
      retry({ backoff }),
      status(code),
      status(200),
      status(code),
    );
    await api.get("/");
    expect(closings).toHaveLength(times);
    const other = await start(retry({ backoff }), status(code));
    await other.api.post("/");
    expect(other.closings).toHaveLength(1);
  });

  const unprocessedStatuses = [429];
  const seeOther = status(303, { location: "/done" });

  test.each([
    ["by default", () => ({}), [status(429)], 1],
    ["when that status is listed", () => ({ unprocessedStatuses }), [status(429)], 2],
    [
      "when its error is mapped",
      () => ({ unprocessedStatuses, onStatus: { 429: () => new RateLimitedError() } }),
      [status(429)],
      2,
    ],
    ["after another status", () => ({ unprocessedStatuses }), [status(503)], 1],
    [
      "with a stream body",
      () => ({ unprocessedStatuses, body: new Blob(["a"]).stream() }),
      [status(429)],
      1,
    ],
    [
      "when the work was done before a redirect",
      () => ({ unprocessedStatuses }),
      [seeOther, status(429)],
      2,
    ],
  ])(
    "counts the requests of a POST that is rate-limited: %s",
    async (_name, options, responders, times) => {
      const { api, closings } = await start(
        standardPipeline({ retry: { backoff } }),
        ...responders,
        status(201),
      );
      await api.post("/", options());
      expect(closings).toHaveLength(times);
    },
  );

  test("304s and misfits leave a breaker closed, and a proxy's page opens it", async () => {
    const page = (response) => response.end("<html>Down for maintenance</html>");
    const { api } = await start(
      circuitBreaker({ failures: 2 }),
      status(304),
      status(304),
      status(200),
      status(200),
      page,
    );
    const codes = [];
    for (let calls = 0; calls < 7; calls++) {
      const { code, data } = await api.get("/", { schema: z.string() }).unwrapErr();
      codes.push(data?.reason ?? code);
    }
    expect(codes).toEqual([
      "Http.Status",
      "Http.Status",
      "schema",
      "schema",
      "html",
      "html",
      CircuitOpenError.code,
    ]);
  });

  test.each([{ as: "events" }, { as: "stream", optional: true }, { as: "response" }])(
    "frees the connection of a value that a policy discards: %j",
    async (options) => {
      const open = (response) =>
        response.writeHead(200, { "content-type": "text/event-stream" }).write(":");
      const discarding = {
        run: (operation, { onDiscard }) => retry().run(operation).map(onDiscard),
      };
      const { api, closings } = await start(discarding, open);
      expect(await api.get("/", { ...options, withResponse: true })).toBeOk();
      await closings[0];
    },
  );

  test("waits as long as Retry-After says, until the caller aborts", async () => {
    const controller = new AbortController();
    const onRetry = vi.fn(() => controller.abort());
    const { api } = await start(retry({ backoff, onRetry }), status(429, { "retry-after": "5" }));
    expect(await api.get("/", { signal: controller.signal })).toBeErr("Cancelled");
    expect(onRetry.mock.calls[0][0].delayMs).toBeGreaterThanOrEqual(5000);
  });

  test.each([
    [{}, 0],
    [{ idempotent: true }, 2],
    [{ headers: { "idempotency-key": "k" } }, 2],
  ])("after a timeout, a POST with %j is retried %i times", async (options, retries) => {
    const onRetry = vi.fn();
    const { api } = await start(pipeline(retry({ backoff, onRetry }), timeout(20)), silence);
    expect(await api.post("/", options)).toBeErr("Timeout");
    expect(await api.extend({ timeoutMs: 1 }).post("/", options)).toBeErr("Timeout");
    expect(onRetry).toHaveBeenCalledTimes(2 * retries);
  });

  test("hedges a GET and closes the loser, and does not hedge a POST", async () => {
    const slow = (response) => setTimeout(status(201), 50, response);
    const { api, closings } = await start(hedge({ delayMs: 1 }), slow, silence, status(200));
    expect(await api.post("/")).toBeOk(201);
    expect(closings).toHaveLength(1);
    const winner = await api.get("/", { as: "response" }).unwrap();
    expect(await winner.json()).toBe(200);
    await Promise.all(closings);
  });

  test("an open breaker sends nothing, and a missing thing does not open it", async () => {
    const { api, closings } = await start(
      circuitBreaker({ failures: 2 }),
      status(404),
      status(404),
      status(503),
    );
    for (let calls = 0; calls < 4; calls++) expect(await api.get("/")).toBeErr("Http.Status");
    expect(await api.get("/")).toBeErr(CircuitOpenError);
    expect(closings).toHaveLength(4);
  });

  test("limits the rate by the call's key", async () => {
    const { api } = await start(rateLimit({ limit: 1, windowMs: 600_000 }), status(200));
    expect(await api.get("/", { key: "ann" })).toBeOk();
    expect(await api.get("/", { key: "bob" })).toBeOk();
    expect(await api.get("/", { key: "ann" })).toBeErr({ kind: "rate-limited" });
  });

  test("a stream outlives its run, and still ends at the caller's abort", async () => {
    const controller = new AbortController();
    const { api, closings } = await start(standardPipeline(), (response) => response.write("a"));
    const stream = await api.get("/", { as: "stream", signal: controller.signal }).unwrap();
    const reader = stream.getReader();
    expect((await reader.read()).value).toEqual(new Uint8Array([97]));
    controller.abort();
    await expect(reader.read()).rejects.toMatchObject({ code: "Cancelled" });
    await closings[0];
  });
});
