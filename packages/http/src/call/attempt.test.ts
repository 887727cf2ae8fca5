import { getEventListeners } from "node:events";
import { CancelledError, TimeoutError } from "@turnout/core";
import { expect, test, vi } from "vitest";
import { answer, endless, inTurn, silence, stalled } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const STALLS = [
  ["no response", silence],
  ["a stalled body", stalled(200)],
  ["a stalled error body", stalled(500)],
];

onBothTransports(({ start }) => {
  test.each(STALLS)("times out on %s", async (_name, respond) => {
    const { api, url } = await start(respond, { timeoutMs: Infinity });
    const { signal } = new AbortController();
    const error = await api
      .get("/orders/:id", { params: { id: 7 }, timeoutMs: 100, signal })
      .unwrapErr();
    expect(error).toBeInstanceOf(TimeoutError);
    expect(error.message).toBe("The request timed out after 100 ms");
    expect(error.context).toEqual({ method: "GET", url: `${url}/orders/:id` });
  });

  test.each(STALLS)("an abort ends %s and closes the connection", async (_name, respond) => {
    const { api, requests } = await start(respond);
    const controller = new AbortController();
    const call = api.get("/", { signal: controller.signal });
    await vi.waitUntil(() => requests[0], 20_000);
    // The reason looks like a timeout, but it was the caller's signal that fired.
    const reason = new DOMException("Too slow", "TimeoutError");
    controller.abort(reason);
    const error = await call.unwrapErr();
    expect(error).toBeInstanceOf(CancelledError);
    expect(error.cause).toBe(reason);
    await requests[0].closed;
  });

  test("times out on a stalled body that is not wanted", async () => {
    const { api } = await start(stalled(200));
    expect(await api.get("/", { as: "none", timeoutMs: 100 })).toBeErr(TimeoutError);
  });

  test("a signal that is already aborted sends nothing", async () => {
    const bearer = vi.fn(() => "token");
    const { api, requests } = await start(undefined, { auth: { bearer } });
    expect(await api.get("/no", { signal: AbortSignal.abort() }).unwrapErr()).toBeInstanceOf(
      CancelledError,
    );
    expect(bearer).not.toHaveBeenCalled();
    await api.get("/yes");
    expect(requests.map(({ url }) => url)).toEqual(["/yes"]);
  });

  test("a call that timed out waiting for its token is never sent", async () => {
    let provide;
    const token = new Promise((resolve) => (provide = resolve));
    const { api, requests } = await start(undefined, { auth: { bearer: () => token } });
    expect(await api.post("/no", { timeoutMs: 1 }).unwrapErr()).toBeInstanceOf(TimeoutError);
    provide("token");
    await api.get("/yes");
    expect(requests.map(({ url }) => url)).toEqual(["/yes"]);
  });

  test("a call that timed out waiting for a connection is never sent", async () => {
    const { api, requests } = await start(inTurn(stalled(200), answer(200)), {
      agent: { connections: 1 },
    });
    const held = await api.get("/held", { as: "stream" }).unwrap();
    expect(await api.post("/no", { timeoutMs: 20 }).unwrapErr()).toBeInstanceOf(TimeoutError);
    await held.cancel();
    await api.get("/yes").unwrap();
    expect(requests.map(({ url }) => url)).toEqual(["/held", "/yes"]);
  });

  test("calls that share a signal hold one listener, and leave none", async () => {
    const { api } = await start();
    const { signal } = new AbortController();
    const calls = Array.from({ length: 30 }, () => api.get("/", { signal }).unwrap());
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await Promise.all(calls);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("1,000 failures through a pool of one connection all finish", async () => {
    const { api, requests } = await start(answer(500, "x".repeat(70_000)), {
      agent: { connections: 1 },
    });
    for (let round = 0; round < 100; round++) {
      const errors = await Promise.all(Array.from({ length: 10 }, () => api.get("/").unwrapErr()));
      expect(errors.map(({ data }) => data.status)).toEqual(Array(10).fill(500));
    }
    expect(new Set(requests.map(({ socket }) => socket)).size).toBe(1);
  }, 120_000);

  test.each([
    ["a failure", endless(500), {}],
    ["an optional 404", endless(404), { optional: true }],
    ["a body that is not wanted", endless(200), { as: "none" }],
    ["a body that is too large", endless(200), { maxBodyBytes: 10 }],
    ["a redirect", endless(302, { location: "/" }), {}],
    ["a 401 that is replayed", endless(401), {}],
  ])("frees the only connection from the endless body of %s", async (_name, respond, options) => {
    const { api, requests } = await start(inTurn(respond, answer(200, [1])), {
      agent: { connections: 1 },
      auth: { bearer: "old", refresh: () => "new" },
    });
    await api.get("/", options);
    await requests[0].closed;
    expect(await api.get("/").unwrap()).toEqual([1]);
  });
});
