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

  /** Moves a fake clock on, a second at a time, until a call to a silent server ends. */
  async function secondsUntilTimeout(policy, options) {
    const { api, closings } = await start(policy, silence);
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    onTestFinished(() => vi.useRealTimers());
    let result;
    // A POST is not retried, so its first timeout ends it.
    void api.post("/", options).then((ended) => (result = ended));
    while (closings.length === 0) await new Promise(setImmediate);
    let seconds = 0;
    for (; result === undefined && seconds < 200; seconds++)
      await vi.advanceTimersByTimeAsync(1000);
    expect(result).toBeErr({ code: "Timeout" });
    return seconds;
  }

  test.each([
    [
      "both of a pipeline's",
      standardPipeline({ attemptTimeoutMs: 120_000, totalTimeoutMs: 300_000 }),
      {},
      120,
    ],
    ["a pipeline's for an attempt", standardPipeline({ attemptTimeoutMs: 120_000 }), {}, 120],
    ["a timeout policy's", timeout(120_000), {}, 120],
    ["a timeout policy's inside a retry", pipeline(retry(), timeout(120_000)), {}, 120],
    ["a call's", standardPipeline(), { timeoutMs: 120_000 }, 120],
    ["a call's, between the two defaults", standardPipeline(), { timeoutMs: 20_000 }, 20],
    [
      "a call's, and a shorter total",
      standardPipeline({ totalTimeoutMs: 50_000 }),
      { timeoutMs: 120_000 },
      50,
    ],
    ["a call's, and a longer policy's", timeout(120_000), { timeoutMs: 40_000 }, 40],
    ["only a total, around a retry", pipeline(timeout(120_000), retry()), {}, 30],
    ["a call's of Infinity", standardPipeline(), { timeoutMs: Infinity }, 10],
    ["none", standardPipeline(), {}, 10],
  ])("when the timeout that was set is %s", async (_name, policy, options, seconds) => {
    expect(await secondsUntilTimeout(policy, options)).toBe(seconds);
  });

  test("a Retry-After that cannot fit in the total timeout gives the 429", async () => {
    const policy = standardPipeline({ totalTimeoutMs: 4_000 });
    const { api } = await start(policy, status(429, { "retry-after": "15" }));
    expect(await api.get("/")).toBeErr({ kind: "rate-limited", retryAfterMs: 15_000 });
  });

  test("a 403 is retried only when it is a rate limit's", async () => {
    const onRetry = vi.fn();
    const spent = status(403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "0.05" });
    const { api, closings } = await start(retry({ backoff, onRetry }), spent, status(403));
    expect(await api.get("/")).toBeErr({ kind: "forbidden" });
    expect([closings.length, onRetry.mock.calls[0][0].delayMs]).toEqual([2, 50]);
  });

  test("a breaker counts a 403 only when it is a rate limit's", async () => {
    const breaker = circuitBreaker({ failures: 1 });
    const { api } = await start(breaker, status(403), status(403, { "retry-after": "9" }));
    for (const state of ["closed", "open"]) {
      await api.get("/");
      expect(breaker.state()).toBe(state);
    }
  });

  test("calls that wait at a rate limit also wait out another call's Retry-After", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    onTestFinished(() => vi.useRealTimers());
    const began = performance.now();
    const sentAt = [];
    const noting = {
      run: (...args) => (sentAt.push(performance.now() - began), timeout(9_000).run(...args)),
    };
    let onRetry;
    const paused = new Promise((resolve) => (onRetry = resolve));
    const limit = rateLimit({ limit: 1, windowMs: 300, maxWaitMs: 9_000 });
    const policy = pipeline(retry({ backoff, onRetry }), limit, noting);
    const { api } = await start(policy, status(429, { "retry-after": "0.6" }), status(200));
    const calls = Promise.all([api.get("/"), api.get("/")]);
    await paused;
    await vi.advanceTimersByTimeAsync(900);
    for (const result of await calls) expect(result).toBeOk(200);
    expect(sentAt).toEqual([0, 600, 900]);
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
