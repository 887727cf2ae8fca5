import { readdirSync, readFileSync } from "node:fs";
import zlib from "node:zlib";
import { NotFoundError } from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { HttpStatusError } from "@turnout/http";
import { expect, test } from "vitest";
import { NoSuchSku, OutOfStock } from "../../test/errors.js";
import { answer, endless, serveRaw } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const folder = new URL("../../test/error-bodies/", import.meta.url);
const outOfStock = toProblem(new OutOfStock({ sku: "A-1", left: 2 }));

onBothTransports(({ connect, start }) => {
  test.each(readdirSync(folder))("reads %s", async (file) => {
    const {
      status,
      contentType,
      body,
      expect: expected,
    } = JSON.parse(readFileSync(new URL(file, folder), "utf8"));
    const { api } = await start(answer(status, body, { "content-type": contentType }));
    const error = await api.get("/").unwrapErr();
    expect(error).toBeInstanceOf(HttpStatusError);
    expect(error.message).toContain(expected.messageContains ?? `HTTP ${status}`);
    expect(error.message).not.toContain("<");
    expect(error.data).toMatchObject({ status, problem: { status }, issues: expected.issues });
  });

  test("revives an error that the call or the client declares, and no other", async () => {
    const { api } = await start(answer(409, outOfStock, { "retry-after": "2" }));
    const errors = [OutOfStock];
    for (const call of [
      api.get("/", { errors }),
      api.extend({ errors }).get("/", { errors: [NoSuchSku] }),
    ]) {
      const error = await call.unwrapErr();
      expect(error).toBeInstanceOf(OutOfStock);
      expect(error).toMatchObject({
        message: "Only 2 of A-1 left",
        data: { sku: "A-1", left: 2 },
        retryAfterMs: 2000,
      });
    }
    expect(await api.get("/").unwrapErr()).toBeInstanceOf(HttpStatusError);
  });

  test.each([
    ["fails its schema", { ...outOfStock, data: { sku: 1 } }],
    ["was withheld", { code: NoSuchSku.code }],
  ])("does not revive an error whose data %s", async (_name, body) => {
    const { api } = await start(answer(409, body), { errors: [OutOfStock, NoSuchSku] });
    const error = await api.get("/").unwrapErr();
    expect(error).toBeInstanceOf(HttpStatusError);
    expect(error.cause.message).toContain(`${body.code} was not revived`);
  });

  test("reads a failure that is compressed, in another charset, or for a custom reader", async () => {
    const body = zlib.gzipSync(Buffer.from('{"message":"Café","n":1}', "latin1"));
    const { api } = await start(
      answer(400, body, {
        "content-encoding": "gzip",
        "content-type": "text/json; charset=ISO-8859-1",
      }),
    );
    const readJson = (text) =>
      JSON.parse(text, (key, value) => (key === "n" ? new Date(value) : value));
    const { data } = await api.get("/", { readJson }).unwrapErr();
    expect(data.problem).toMatchObject({ detail: "Café", n: new Date(1) });
  });

  test("keeps the status when the body is endless or breaks off", async () => {
    const { api } = await start(endless(503), { maxBodyBytes: Infinity });
    expect((await api.get("/").unwrapErr()).message).toBe("HTTP 503: Service Unavailable");
    const { url } = await serveRaw((socket) =>
      socket.end("HTTP/1.1 409 Conflict\r\ncontent-length: 99\r\n\r\n{"),
    );
    expect((await connect(url).get("/").unwrapErr()).kind).toBe("conflict");
  });

  test.each([
    [256 * 1024, "HTTP 400: Read"],
    [256 * 1024 + 1, "HTTP 400: Bad Request"],
  ])("an error body of %i bytes gives %j", async (length, message) => {
    const { api } = await start(answer(400, '{"detail":"Read"}'.padEnd(length)));
    expect((await api.get("/").unwrapErr()).message).toBe(message);
  });

  test.each([
    [404, new NotFoundError("From a-1")],
    [400, "client 400"],
    [503, "server"],
    [409, expect.any(OutOfStock)],
    [410, expect.any(HttpStatusError)],
  ])("onStatus maps %i", async (status, expected) => {
    const { api } = await start(
      answer(status, status === 409 ? outOfStock : {}, { "x-node": "a-1" }),
    );
    const onStatus = {
      404: async (_error, headers) => new NotFoundError(`From ${headers.get("x-node")}`),
      409: () => "declared errors come first",
      410: () => undefined,
      "4xx": (error) => `client ${error.data.status}`,
      "5xx": () => "server",
    };
    expect(await api.get("/", { onStatus, errors: [OutOfStock] }).unwrapErr()).toEqual(expected);
  });

  test("a handler that throws makes the call reject", async () => {
    const { api } = await start(answer(404));
    await expect(api.get("/", { onStatus: { 404: () => JSON.parse("{") } })).rejects.toThrow(
      SyntaxError,
    );
  });

  test.each([
    ["120", 120_000],
    ["0", 0],
    ["2.0", 2000],
    ["1.5", 1500],
    ["Sun, 06 Nov 1994 08:49:37 GMT", 37_000],
    ["Sunday, 06-Nov-94 08:49:37 GMT", 37_000],
    ["Sun Nov  6 08:49:37 1994", 37_000],
    ["Sat, 05 Nov 1994 08:49:37 GMT", 0],
    ...["-1", "1e3", "soon", "", "2030-01-01", "9".repeat(400)].map((text) => [text, undefined]),
  ])("reads Retry-After: %s", async (header, retryAfterMs) => {
    const { api } = await start(
      answer(429, "", { "retry-after": header, date: "Sun, 06 Nov 1994 08:49:00 GMT" }),
    );
    expect((await api.get("/").unwrapErr()).retryAfterMs).toBe(retryAfterMs);
  });
});
