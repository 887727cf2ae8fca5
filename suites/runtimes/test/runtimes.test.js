import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { VERSIONS } from "../src/runtimes.js";
import { start } from "../src/start.js";

/** A service on Node for the runtime to call, until the test ends. */
async function upstream(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

const sendJson = (response, value) =>
  response.setHeader("content-type", "application/json").end(JSON.stringify(value));

describe.each(Object.keys(VERSIONS))("%s", (runtime) => {
  let app;
  beforeAll(async () => void (app = await start(runtime)));
  afterAll(() => app?.stop());

  const send = (path, { headers, ...init } = {}) =>
    fetch(app.origin + path, { ...init, headers: { authorization: "Bearer ada", ...headers } });
  const post = (path, body) =>
    send(path, { method: "POST", body, headers: { "content-type": "application/json" } });
  const probe = async (name, url) =>
    (await post(`/probes/${name}`, JSON.stringify({ url }))).json();

  describe("the fetch handler", () => {
    test("serves a contract, with its output trimmed and its cache headers", async () => {
      const found = await send("/orders/1");
      expect(await found.json()).toEqual({ id: "1", total: 30 });
      const again = await send("/orders/1", {
        headers: { "if-none-match": found.headers.get("etag") },
      });
      expect(again.status).toBe(304);
    });

    test.each([
      [404, "Order.NotFound", () => send("/orders/2")],
      [401, "Unauthorized", () => send("/orders/1", { headers: { authorization: "" } })],
      [422, "Validation", () => post("/orders", "{}")],
      [400, "Request.MalformedBody", () => post("/orders", "{")],
      [405, "Route.MethodNotAllowed", () => send("/orders/1", { method: "PUT" })],
      [413, "Request.TooLarge", () => post("/echo", "123456789")],
      [500, "Unexpected", () => send("/thrown")],
    ])("answers with a %d problem, %s", async (status, code, request) => {
      const response = await request();
      expect([response.status, (await response.json()).code]).toEqual([status, code]);
    });

    test("refuses a body of no stated length that grows past the limit", async () => {
      const body = new Blob(["12345", "6789"]).stream();
      expect((await send("/echo", { method: "POST", body, duplex: "half" })).status).toBe(413);
    });

    test("takes bytes, sends a stream, and is told the caller's address", async () => {
      expect(await (await post("/echo", "{ é }")).text()).toBe("{ é }");
      expect(await (await send("/rows")).text()).toBe("é,b");
      const asked = await send("/ip", { headers: { "cf-connecting-ip": "127.0.0.1" } });
      expect(await asked.json()).toBe("127.0.0.1");
    });
  });

  describe("streams and uploads", () => {
    const closed = async () => (await send("/media/closed")).json();
    const expectClosedOnce = async (name) => {
      await expect.poll(closed, { timeout: 10_000 }).toContain(name);
      expect((await closed()).filter((other) => other === name)).toEqual([name]);
    };

    test.each([
      ["a stream that flows", "/media/rows?name=flows"],
      // workerd learns that a caller has left only when it next writes.
      ...(runtime === "workerd"
        ? []
        : [["a stream that waits on its signal", "/media/rows?name=waits"]]),
      ["events that wait on their signal", "/media/events?name=events"],
    ])("%s is cleaned up when its caller leaves", async (_, path) => {
      const caller = new AbortController();
      const reader = (await send(path, { signal: caller.signal })).body.getReader();
      while (!Buffer.from((await reader.read()).value).includes("row"));
      caller.abort();
      await expectClosedOnce(path.split("=")[1]);
    });

    test.each([
      ["HEAD", 200, "HEAD"],
      ["refused", 409, "GET"],
    ])("a stream that is not sent is closed: %s", async (name, status, method) => {
      expect((await send(`/media/file?name=${name}`, { method })).status).toBe(status);
      await expectClosedOnce(name);
    });

    test("a stream that fails half-way cannot be taken for whole", async () => {
      const read = send("/media/rows?name=fails").then((response) => response.text());
      await expect(read).rejects.toThrow();
      await expectClosedOnce("fails");
    });

    test("a part of a Blob is sent", async () => {
      const response = await send("/media/blob", { headers: { range: "bytes=2-4" } });
      expect([response.status, await response.text()]).toEqual([206, "234"]);
    });

    const upload = (path, content) => {
      const form = [
        "A preamble",
        "--b",
        "Content-Type: text/plain; charset=ISO-8859-1",
        "Content-Disposition: form-data; name=title",
        "",
        "Jos\xe9",
        "--b",
        "Content-Disposition: form-data; name=file; filename=a.txt; filename*=utf-8''%C3%A9.txt",
        "",
        content,
        "--b--",
      ];
      const headers = { "content-type": 'multipart/form-data; boundary="b"' };
      const body = new Blob([Buffer.from(form.join("\r\n"), "latin1")]).stream();
      return send(path, { method: "POST", headers, body, duplex: "half" });
    };

    test.each(["/media/form", "/media/streamed"])(
      "%s reads a form, within its limit",
      async (path) => {
        const response = await upload(path, "a".repeat(1_500_000));
        expect(await response.json()).toEqual(["José", "é.txt", 1_500_000]);
        expect((await upload(path, "a".repeat(2_000_000))).status).toBe(413);
      },
    );
  });

  test("core chains results, and revives a stored error", async () => {
    expect(await probe("core")).toEqual({ sum: 3, isRevived: true, message: "No order 7" });
  });

  test("a contract's client gets values and declared errors", async () => {
    expect(await probe("contract", app.origin)).toEqual({
      created: { id: "2", total: 5 },
      isTyped: true,
    });
  });

  test("a pipeline retries a 503", async () => {
    let calls = 0;
    const { url } = await upstream((_, response) =>
      ++calls < 3 ? response.writeHead(503).end() : sendJson(response, { calls }),
    );
    expect(await probe("retried", url)).toEqual({ calls: 3 });
  });

  test("a timeout ends a call", async () => {
    const { url } = await upstream(() => {});
    expect(await probe("timedOut", url)).toEqual({ name: "TimeoutError", isTransient: true });
  });

  test.each([
    ["a closed port", undefined],
    ["a reset", ({ socket }) => socket.resetAndDestroy()],
    ["a cut body", ({ socket }) => socket.end("HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nab")],
  ])("%s is a transient failure", async (_, listener) => {
    const { server, url } = await upstream(listener);
    if (listener === undefined) await once(server.close(), "close");
    expect(await probe("networkFailure", url)).toEqual({
      client: { name: "NetworkError", isTransient: true },
      tried: { name: "ExceptionError", isTransient: true },
    });
  });

  test("a queued bulkhead run starts when another request frees the slot", async () => {
    const slow = await upstream(() => {});
    const quick = await upstream((_, response) => sendJson(response, "second"));
    const first = probe("inBulkhead", slow.url);
    const [, held] = await once(slow.server, "request");
    const second = probe("inBulkhead", quick.url);
    await expect.poll(() => probe("queued"), { timeout: 10_000 }).toBe(1);
    sendJson(held, "first");
    expect(await Promise.all([first, second])).toEqual(["first", "second"]);
  });

  test("runs of several requests wait their turn in one rate limit", async () => {
    const { url } = await upstream((_, response) => sendJson(response, "done"));
    const answers = await Promise.all([1, 2, 3].map(() => probe("paced", url)));
    expect(answers).toEqual(["done", "done", "done"]);
  });

  test("a memoized call joins one that another request started", async () => {
    const { server, url } = await upstream(() => {});
    const first = probe("remembered", url);
    const [, held] = await once(server, "request");
    const second = probe("remembered", url);
    await expect.poll(() => probe("rememberedCalls"), { timeout: 10_000 }).toBe(2);
    sendJson(held, "shared");
    expect(await Promise.all([first, second])).toEqual(["shared", "shared"]);
  });
});
