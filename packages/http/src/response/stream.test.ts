import { randomBytes } from "node:crypto";
import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import zlib from "node:zlib";
import { CancelledError, TimeoutError } from "@turnout/core";
import { expect, test, vi } from "vitest";
import { answer, endless, inTurn, serveRaw, stalled } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const drain = (stream) => stream.pipeTo(new WritableStream());

onBothTransports(({ connect, start }) => {
  test("a stream is exempt from the client's limit, but not from its call's", async () => {
    const bytes = randomBytes(1e6);
    const { api } = await start(answer(200, zlib.gzipSync(bytes), { "content-encoding": "gzip" }), {
      maxBodyBytes: 10,
    });
    const { signal } = new AbortController();
    const stream = await api.get("/", { as: "stream", signal }).unwrap();
    expect(bytes.equals(Buffer.from(await new Response(stream).arrayBuffer()))).toBe(true);
    expect(getEventListeners(signal, "abort")).toEqual([]);

    const limited = await api.get("/", { as: "stream", maxBodyBytes: 10 }).unwrap();
    await expect(drain(limited)).rejects.toMatchObject({ data: { reason: "too-large" } });
  });

  test("a body that nobody reads holds the server back, until it is cancelled", async () => {
    const { api, requests } = await start(endless(200));
    const stream = await api.get("/", { as: "stream" }).unwrap();
    const [{ socket, closed }] = requests;
    let written;
    while (written !== socket.bytesWritten) {
      written = socket.bytesWritten;
      expect(written).toBeLessThan(100e6);
      await sleep(50);
    }
    await stream.cancel();
    await closed;
  });

  test("a slow reader gets all of a body that ends by closing the connection", async () => {
    const head = "HTTP/1.1 200 OK\r\nconnection: close\r\n\r\n";
    const { url } = await serveRaw((socket) => socket.end(head + "x".repeat(100_000)));
    // The undici inside Node 24.21 crashes here with or without this client, so the package's is used.
    const response = await connect(url, { agent: {} }).get("/", { as: "response" }).unwrap();
    await sleep(50);
    expect((await response.text()).length).toBe(100_000);
  });

  test("the timeout bounds each wait for a chunk, and not the whole stream", async ({
    onTestFinished,
  }) => {
    let server;
    const { api } = await start((response) => (server = response).write("a"), {
      timeoutMs: 25_000,
    });
    const reader = (await api.get("/", { as: "stream" }).unwrap()).getReader();
    await reader.read();
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => vi.useRealTimers());
    for (let chunks = 0; chunks < 2; chunks++) {
      const next = reader.read();
      await vi.advanceTimersByTimeAsync(20_000);
      server.write("b");
      expect((await next).done).toBe(false);
    }
    const last = reader.read().catch((error) => error);
    await vi.advanceTimersByTimeAsync(25_000);
    expect(await last).toBeInstanceOf(TimeoutError);
  });

  test("the caller's signal ends a stream after the call has", async () => {
    const { api, requests } = await start(stalled(200));
    const controller = new AbortController();
    const stream = await api.get("/", { as: "stream", signal: controller.signal }).unwrap();
    controller.abort();
    await expect(drain(stream)).rejects.toBeInstanceOf(CancelledError);
    await requests[0].closed;
  });

  test("a stream that breaks off fails with a NetworkError", async () => {
    const { api, requests } = await start(stalled(200));
    const stream = await api.get("/", { as: "stream" }).unwrap();
    requests[0].socket.destroy();
    await expect(drain(stream)).rejects.toMatchObject({ data: { reason: "reset" } });
  });

  test("gives a web Response for a success, and an error for a failure", async () => {
    const created = answer(201, { id: 7 }, { "set-cookie": ["a=1", "b=2"] });
    const { api, url } = await start(
      inTurn(answer(307, "", { location: "/new" }), created, answer(404)),
    );
    const response = await api.post("/old", { as: "response" }).unwrap();
    expect(response).toBeInstanceOf(Response);
    expect(response).toMatchObject({
      status: 201,
      statusText: "Created",
      url: `${url}/new`,
      redirected: true,
    });
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
    expect(await response.json()).toEqual({ id: 7 });
    expect((await api.get("/", { as: "response" }).unwrapErr()).kind).toBe("not-found");
  });

  test("head gives the headers, and only a Response can be a 304", async () => {
    const { api } = await start(inTurn(answer(200, "", { etag: '"1"' }), answer(304)));
    expect((await api.head("/").unwrap()).headers.get("etag")).toBe('"1"');
    expect(await api.get("/", { as: "response" }).unwrap()).toMatchObject({
      status: 304,
      body: null,
    });
    expect((await api.get("/").unwrapErr()).data.status).toBe(304);
  });
});
