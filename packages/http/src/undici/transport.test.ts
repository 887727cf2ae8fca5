import http from "node:http";
import net from "node:net";
import zlib from "node:zlib";
import { isTransient } from "@turnout/core";
import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import { Agent, MockAgent, Pool } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { createCertificate, serveTls } from "../../test/certificate.js";
import { answer, listen, serve } from "../../test/servers.js";

const connect = (baseUrl, options) =>
  createClient({ baseUrl, transport: undiciTransport(options) });

/** A proxy that tunnels to one loopback server, whatever it is asked for. */
async function startProxy(serverUrl) {
  const tunnels = [];
  const proxy = http.createServer().on("connect", (request, socket) => {
    tunnels.push(request.url);
    const upstream = net.connect(Number(new URL(serverUrl).port), "127.0.0.1");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(upstream.on("error", () => {})).pipe(socket);
  });
  return { url: `http://127.0.0.1:${await listen(proxy)}`, tunnels };
}

test("holds its pool to maxConnections", async () => {
  const { url, requests } = await serve();
  const api = connect(url, { maxConnections: 2, keepAliveMs: 60_000 });
  await Promise.all(Array.from({ length: 10 }, () => api.get("/").unwrap()));
  expect(new Set(requests.map(({ socket }) => socket)).size).toBe(2);
});

test("trusts a given authority and presents a client certificate", async () => {
  const [server, client] = await Promise.all([createCertificate(), createCertificate()]);
  const { url } = await serveTls({ ...server, ca: client.cert, requestCert: true });
  expect(
    await connect(url, { tls: { ca: server.cert, ...client } })
      .get("/")
      .unwrap(),
  ).toBe("secure");
  expect(
    (
      await connect(url, { tls: { ca: server.cert } })
        .get("/")
        .unwrapErr()
    ).code,
  ).toBe("Http.Network");
});

test.each(["given", "env"])("goes through a proxy: %s", async (source) => {
  const certificate = await createCertificate();
  const { url } = await serveTls(certificate);
  const proxy = await startProxy(url);
  onTestFinished(() => vi.unstubAllEnvs());
  for (const name of ["http_proxy", "https_proxy"])
    vi.stubEnv(name, source === "env" ? proxy.url : "");
  vi.stubEnv("no_proxy", "");

  const api = connect(url, {
    proxy: source === "env" ? "env" : proxy.url,
    tls: { ca: certificate.cert },
  });
  expect(await api.get("/").unwrap()).toBe("secure");
  expect(proxy.tunnels).toEqual([new URL(url).host]);
});

test("uses the given dispatcher, and leaves it open", async () => {
  const { url } = await serve();
  const dispatcher = new Pool(url);
  const transport = undiciTransport({ dispatcher });
  await transport.close();
  expect(await createClient({ baseUrl: url, transport }).get("/").unwrap()).toEqual({});
  await dispatcher.close();
});

test("sends a GET with a body", async () => {
  const { url, requests } = await serve();
  await connect(url)
    .get("/_search", { json: { size: 1 } })
    .unwrap();
  expect(requests[0]).toMatchObject({ method: "GET", text: '{"size":1}' });
});

test.each([
  ["gzip", zlib.gzipSync],
  ["deflate", zlib.deflateSync],
  ["deflate", zlib.deflateRawSync],
  ["br", zlib.brotliCompressSync],
])("fails on a %s body that is cut short", async (coding, compress) => {
  const whole = compress(Array.from({ length: 500 }, (_, index) => index).join());
  const { url } = await serve(answer(200, whole.subarray(0, -9), { "content-encoding": coding }));
  expect((await connect(url).get("/", { as: "text" }).unwrapErr()).data.reason).toBe("protocol");
});

test.each([600_000, Infinity])(
  "timeoutMs: %d outlasts a dispatcher's own limits",
  async (timeoutMs) => {
    const { url } = await serve();
    const agent = new Agent();
    onTestFinished(() => agent.close());
    const dispatch = vi.fn((options, handler) => agent.dispatch(options, handler));
    await connect(url, { dispatcher: { dispatch } }).get("/", { timeoutMs }).unwrap();
    expect(dispatch.mock.calls[0][0]).toMatchObject({ headersTimeout: 0, bodyTimeout: 0 });
  },
);

test("works with a MockAgent", async () => {
  const { url } = await serve();
  const dispatcher = new MockAgent();
  dispatcher.disableNetConnect();
  dispatcher.get(url).intercept({ path: "/a", method: "POST", body: "1" }).reply(200, [2]);
  expect(await connect(url, { dispatcher }).post("/a", { json: 1 }).unwrap()).toEqual([2]);
});

// Such headers come from real servers: undici 6 allows the name, and 7.16 reads the value as UTF-8.
test("a header that `Headers` would refuse does not make the call reject", async () => {
  const { url } = await serve();
  const dispatcher = {
    dispatch(_options, handler) {
      handler.onResponseStart(undefined, 200, { "cache control": "no", "x-name": "报告" });
      handler.onResponseEnd();
    },
  };
  const { headers } = await connect(url, { dispatcher }).get("/", { withResponse: true }).unwrap();
  expect([...headers]).toEqual([["x-name", Buffer.from("报告").toString("latin1")]]);
});

test("close lets a running call end, and later calls fail for good", async () => {
  const transport = undiciTransport();
  const api = createClient({ baseUrl: (await serve()).url, transport });
  await Promise.all([api.get("/").unwrap(), transport.close(), transport.close()]);
  const error = await api.get("/").unwrapErr();
  expect(error.data.reason).toBe("transport");
  expect(isTransient(error)).toBe(false);
});

test.each([
  ["a maxConnections of 0", { maxConnections: 0 }, /maxConnections must be/],
  [
    "undici's own name for an option",
    { connections: 1 },
    /no option "connections": use maxConnections/,
  ],
  ["a fractional keepAliveMs", { keepAliveMs: 0.5 }, /keepAliveMs must be/],
  ["a proxy with no scheme", { proxy: "localhost:3128" }, /proxy must be/],
  ["an object as a dispatcher", { dispatcher: {} }, /must be an undici Dispatcher/],
  [
    "a dispatcher beside other options",
    { dispatcher: new MockAgent(), maxConnections: 1 },
    /Give it alone/,
  ],
])("refuses %s", (_, options, message) => {
  expect(() => undiciTransport(options)).toThrow(message);
});
