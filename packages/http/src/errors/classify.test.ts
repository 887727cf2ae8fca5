import { findCause, isTransient } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { createClient, NetworkError } from "@turnout/http";
import { expect, test } from "vitest";
import { z } from "zod";
import { createCertificate, serveTls } from "../../test/certificate.js";
import { answer, serve, serveRaw, silence, stoppedServer } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const coded = (code) => Object.assign(new Error("It failed"), { code });
const replying = (text) => () => serveRaw((socket) => socket.end(text));
const encodedAs = (coding) => () =>
  serve(answer(200, "not compressed", { "content-encoding": coding }));

onBothTransports(({ connect, start }) => {
  test.each([
    ["a stopped server", "refused", true, stoppedServer],
    ["a reset", "reset", true, () => serveRaw((socket) => socket.resetAndDestroy())],
    ["a close with no response", "reset", true, replying("")],
    ["a truncated body", "reset", true, replying("HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\n1")],
    [
      "a truncated last body",
      "reset",
      true,
      replying("HTTP/1.1 200 OK\r\nconnection: close\r\ncontent-length: 9\r\n\r\n1"),
    ],
    [
      "a truncated chunk",
      "reset",
      true,
      replying("HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n9\r\n1"),
    ],
    ["another protocol", "protocol", false, replying("SSH-2.0-Test\r\n")],
    ["huge headers", "protocol", false, () => serve(answer(200, "", { a: "a".repeat(1e5) }))],
    ["broken gzip", "protocol", false, encodedAs("gzip")],
    ["broken brotli", "protocol", false, encodedAs("br")],
    ["a self-signed certificate", "tls", false, async () => serveTls(await createCertificate())],
    [
      "https to a plain server",
      "tls",
      false,
      async () => ({ url: (await serve()).url.replace("http", "https") }),
    ],
  ])("%s is %s", async (_name, reason, transient, startServer) => {
    const error = await connect((await startServer()).url)
      .get("/")
      .unwrapErr();
    expect(error).toBeInstanceOf(NetworkError);
    expect(error.data.reason).toBe(reason);
    expect(isTransient(error)).toBe(transient);
    expect(toProblem(error).status).toBe(transient ? 503 : 502);
  });

  test("a trusted certificate for another host is tls", async () => {
    const certificate = await createCertificate("127.0.0.2");
    const { url } = await serveTls(certificate);
    const error = await connect(url, { agent: { connect: { ca: certificate.cert } } })
      .get("/")
      .unwrapErr();
    expect(error.data).toEqual({ reason: "tls", code: "ERR_TLS_CERT_ALTNAME_INVALID" });
  });

  test("a failed lookup is dns, and stays in the cause", async () => {
    const lookup = (_host, _options, callback) => setImmediate(callback, coded("ENOTFOUND"));
    const error = await connect("http://inventory.invalid", { agent: { connect: { lookup } } })
      .get("/")
      .unwrapErr();
    expect(error.message).toBe("The host name could not be resolved (ENOTFOUND)");
    expect(error.data.reason).toBe("dns");
    expect(findCause(error.cause, "ENOTFOUND")).toBeInstanceOf(Error);
  });

  test.each([
    ["a 401", 502, answer(401, { detail: "internal" }), {}],
    ["a 404", 502, answer(404, { detail: "internal" }), {}],
    ["a 422", 502, answer(422, { errors: { internal: ["internal"] } }), {}],
    ["a 499", 502, answer(499), {}],
    ["a 429", 503, answer(429), {}],
    ["a 408", 504, answer(408), {}],
    [
      "a body that does not fit",
      502,
      answer(200, {}),
      { schema: z.object({ internal: z.string() }) },
    ],
    ["a bad query", 500, silence, { query: { internal: {} } }],
    ["a timeout", 504, silence, { timeoutMs: 1 }],
    ["an abort", 499, silence, { signal: AbortSignal.abort("internal") }],
  ])(
    "a handler that returns the error of %s answers %i and reveals nothing",
    async (_, status, respond, options) => {
      const { api } = await start(respond);
      const problem = toProblem(await api.get("/internal", options).unwrapErr());
      expect(problem.status).toBe(status);
      expect(JSON.stringify(problem)).not.toMatch(/internal|127\.0/);
    },
  );
});

const cyclic = new AggregateError([]);
cyclic.errors.push(cyclic, cyclic);
cyclic.cause = cyclic;

test.each([
  [
    "a refusal inside an AggregateError",
    new AggregateError([coded("ETIMEDOUT"), new Error("", { cause: coded("ECONNREFUSED") })]),
    "refused",
    true,
  ],
  ["EAI_AGAIN", coded("EAI_AGAIN"), "dns", true],
  ["CERT_HAS_EXPIRED", coded("CERT_HAS_EXPIRED"), "tls", false],
  ["UND_ERR_CONNECT_TIMEOUT", coded("UND_ERR_CONNECT_TIMEOUT"), undefined, true],
  ["UND_ERR_INVALID_ARG", coded("UND_ERR_INVALID_ARG"), "transport", false],
  ["a bad port", new Error("bad port"), "transport", false],
  ["EACCES", coded("EACCES"), "unknown", false],
  ["a message in capitals", new Error("NO CERTAIN CAUSE"), "unknown", true],
  ["a cycle of causes", cyclic, "unknown", true],
  ["a null cause", null, "unknown", true],
])("classifies a fetch that fails with %s", async (_, cause, reason, transient) => {
  const fetch = () => Promise.reject(new TypeError("fetch failed", { cause }));
  const error = await createClient({ fetch }).get("http://127.0.0.1").unwrapErr();
  expect(error.data?.reason).toBe(reason);
  expect(isTransient(error)).toBe(transient);
});
