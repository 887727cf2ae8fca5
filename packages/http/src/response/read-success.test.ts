import zlib from "node:zlib";
import { none, some } from "@turnout/core";
import { InvalidResponseError } from "@turnout/http";
import { expect, test } from "vitest";
import { z } from "zod";
import { answer, endless, serveRaw } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const text = '{"name":"Zoë €"}';
const utf16 = (value) => Buffer.from(value, "utf16le");
const windows1252 = Buffer.from(text.replace("€", "\x80"), "latin1");
const typed = (type) => ({ "content-type": type });
const encoded = (coding) => ({ "content-encoding": coding });

onBothTransports(({ connect, start }) => {
  test.each([
    ["a byte-order mark", `\ufeff${text}`, typed("application/json")],
    ["a +json type", text, typed("application/vnd.shop+json")],
    ["a wrong type", text, typed("text/html")],
    ["no type", text, {}],
    [
      "a declared charset in any case",
      windows1252,
      typed('Application/JSON; Charset="Windows-1252"'),
    ],
    ["declared UTF-16", utf16(text), typed("application/json;charset=utf-16")],
    [
      "a UTF-16 mark over the declared charset",
      utf16(`\ufeff${text}`).swap16(),
      typed("application/json; charset=utf-8"),
    ],
    ["a charset that does not exist", text, typed("application/json; charset=binary")],
    ["gzip", zlib.gzipSync(text), encoded("GZIP")],
    ["brotli", zlib.brotliCompressSync(text), encoded("br")],
    ["deflate", zlib.deflateSync(text), encoded("deflate")],
    ["raw deflate", zlib.deflateRawSync(text), encoded("deflate")],
    ["two encodings", zlib.brotliCompressSync(zlib.gzipSync(text)), encoded("gzip, br")],
    ["an unknown encoding", text, encoded("identity")],
  ])("reads JSON with %s", async (_name, body, headers) => {
    const { api } = await start(answer(200, body, headers));
    expect(await api.get("/").unwrap()).toEqual({ name: "Zoë €" });
  });

  test.each([
    ["html", "\n<!DOCTYPE html><title>Sign in</title>", typed("application/json"), /HTML page/],
    ["html", "<h1>Sign in</h1>", typed("text/html"), /HTML page/],
    ["json", '{"name":', typed("text/plain"), /not valid JSON \(content type: text\/plain\)/],
    ["charset", windows1252, typed("application/json"), /not valid utf-8 text/],
  ])("says that a 200 has the fault %s", async (reason, body, headers, message) => {
    const { api } = await start(answer(200, body, headers));
    const error = await api.get("/").unwrapErr();
    expect(error).toBeInstanceOf(InvalidResponseError);
    expect(error.data).toMatchObject({ reason, status: 200 });
    expect(error.message).toMatch(message);
  });

  test("reads text, bytes and nothing, and asks for JSON only when it reads JSON", async () => {
    const { api, requests } = await start(answer(200, "12"));
    expect(await api.get("/").unwrap()).toBe(12);
    expect(await api.get("/", { as: "text" }).unwrap()).toBe("12");
    expect(await api.get("/", { as: "none" }).unwrap()).toBeUndefined();
    const bytes = await api.get("/", { as: "bytes" }).unwrap();
    expect(bytes).toStrictEqual(new Uint8Array([49, 50]));
    expect(bytes.buffer.byteLength).toBe(2);
    expect(requests.slice(0, 2).map(({ headers }) => headers.accept)).toEqual([
      "application/json, application/problem+json",
      "*/*",
    ]);
  });

  test("gives the schema's output, and runs an async rule once", async () => {
    let runs = 0;
    const schema = z.object({ id: z.coerce.number() }).refine(async () => ++runs);
    const { api } = await start(answer(201, { id: "7", extra: 1 }));
    expect(await api.post("/", { schema }).unwrap()).toEqual({ id: 7 });
    expect(runs).toBe(1);
  });

  test("a body that fails the schema is the other service's fault", async () => {
    const { api } = await start(answer(200, Array(150).fill({ id: "7" })));
    const error = await api.get("/", { schema: z.array(z.object({ id: z.number() })) }).unwrapErr();
    expect(error).toBeInstanceOf(InvalidResponseError);
    expect(error.message).toMatch(/does not fit the schema: \[0\]\.id: .* \(and 149 more\)/);
    expect(error.data.issues).toHaveLength(100);
    expect(error.data.issues[1].path).toEqual([1, "id"]);
  });

  test.each([
    ["GET", "204 No Content\r\ncontent-type: application/json\r\n\r\n"],
    ["GET", "205 Reset Content\r\ncontent-length: 0\r\n\r\n"],
    ["HEAD", "200 OK\r\ncontent-length: 99999999\r\ncontent-encoding: gzip\r\n\r\n"],
    ["GET", "200 OK\r\ntransfer-encoding: chunked\r\ncontent-encoding: gzip\r\n\r\n0\r\n\r\n"],
    ["GET", "200 OK\r\ncontent-type: application/json\r\nconnection: close\r\n\r\n"],
  ])("%s answered with %j is empty", async (method, reply) => {
    const { url } = await serveRaw((socket) => socket.end(`HTTP/1.1 ${reply}`));
    expect(await connect(url).request(method, "/").unwrap()).toBeUndefined();
  });

  test("a body with no length is not empty, and an informational response is skipped", async () => {
    const reply = "HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 200 OK\r\nconnection: close\r\n\r\n[1]";
    const { url } = await serveRaw((socket) => socket.end(reply));
    expect(await connect(url).get("/").unwrap()).toEqual([1]);
  });

  test("an empty body has to fit the schema too", async () => {
    const { api } = await start(answer(204));
    expect((await api.get("/", { schema: z.object({}) }).unwrapErr()).data.reason).toBe("empty");
    expect(await api.get("/", { schema: z.void() }).unwrap()).toBeUndefined();
  });

  test.each([
    [404, "{}", {}, none],
    [204, "", {}, none],
    [200, "null", { schema: z.number() }, none],
    [200, "", {}, none],
    [200, "0", { schema: z.number() }, some(0)],
    [200, "false", {}, some(false)],
    [200, "", { as: "text" }, some("")],
    [204, "", { as: "stream" }, none],
  ])("optional reads %i %j", async (status, body, options, expected) => {
    const { api } = await start(answer(status, body));
    expect(await api.get("/", { ...options, optional: true }).unwrap()).toEqual(expected);
  });

  test("optional leaves other failures alone", async () => {
    const { api } = await start(answer(410));
    expect((await api.get("/", { optional: true }).unwrapErr()).kind).toBe("gone");
  });

  test("maxBodyBytes counts decompressed bytes, up to and including the limit", async () => {
    const { api } = await start(answer(200, zlib.gzipSync(Buffer.alloc(1e6)), encoded("gzip")));
    const read = (maxBodyBytes) => api.get("/", { as: "bytes", maxBodyBytes });
    expect((await read(1e6).unwrap()).length).toBe(1e6);
    expect((await read(1e6 - 1).unwrapErr()).data.reason).toBe("too-large");
  });

  test("stops reading an endless body at 16 MiB", async () => {
    const { api, requests } = await start(endless(200));
    expect((await api.get("/").unwrapErr()).message).toMatch(/larger than 16777216 bytes/);
    await requests[0].closed;
  });
});
