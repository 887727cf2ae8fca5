import { once } from "node:events";
import { Agent, request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { createGunzip } from "node:zlib";
import { err, ok, UnauthorizedError } from "@turnout/core";
import { createContractClient, defineContract, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { createClient } from "@turnout/http";
import express from "express";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { describeFrameworks } from "../test/frameworks.js";

const MB = 1024 * 1024;
const large = { maxBytes: 300 * MB };
const stranger = () => err(new UnauthorizedError());
const Title = z.object({ title: z.string() });
const MULTIPART = { "content-type": "multipart/form-data; boundary=b" };
const start = (parameters) => `--b\r\nContent-Disposition: form-data; ${parameters}\r\n\r\n`;
const TITLE = `${start("name=title")}t\r\n`;
const FILE = start("name=file; filename=f");

/** A request that is left open, to be written to. */
function begin(url, headers, first, agent) {
  const upload = request(url, { method: "POST", headers, agent }).on("error", () => {});
  onTestFinished(() => void upload.destroy());
  upload.write(first);
  const answer = new Promise((resolve) => upload.on("response", resolve));
  return Object.assign(upload, { answer, status: answer.then(({ statusCode }) => statusCode) });
}

function serving(serve) {
  return async (body, handler, authenticate, prepare) => {
    const contract = defineContract({
      anonymous: !authenticate,
      endpoints: { add: { body, output: z.unknown() } },
    });
    const routes = implement(contract, { authenticate, handlers: { add: handler } });
    const url = await serve(routes, {}, prepare);
    return { url, ...createContractClient(contract, createClient({ baseUrl: url })) };
  };
}

describeFrameworks(({ serve, onError }) => {
  const serveOne = serving(serve);

  describe("access", () => {
    test.each([
      ["a form with raw: false", media.form(Title, { ...large, raw: false }), MULTIPART],
      ["a streamed form", media.form(Title, { ...large, streamedFile: "file" }), MULTIPART],
      ["a stream", media.stream("*/*", large), {}],
    ])("is refused before %s has been sent", async (_name, body, headers) => {
      const { url } = await serveOne(body, vi.fn(), stranger);
      for (const length of [{ "content-length": 200 * MB }, {}]) {
        expect(await begin(url, { ...headers, ...length }, "-").status).toBe(401);
      }
    });

    const signed = ({ body }) => (body.at(-1) === 7 ? ok({ id: "a" }) : stranger());
    test.each([
      ["a small body", 10],
      ["a large body", 2 * MB],
    ])("is decided by one call of an authenticate that reads %s", async (_name, size) => {
      const authenticate = vi.fn(signed);
      const handler = vi.fn(({ body, request }) => ok([body.length, request.body.length]));
      const { add } = await serveOne(media.bytes(undefined, large), handler, authenticate);
      expect(await add({ body: new Uint8Array(size).fill(7) }).unwrap()).toEqual([size, size]);
      expect((await add({ body: new Uint8Array(size) }).unwrapErr()).data.status).toBe(401);
      expect([authenticate.mock.calls.length, handler.mock.calls.length]).toEqual([2, 1]);
    });

    test("is never granted by an authenticate that needs a body which is not kept", async () => {
      const { url } = await serveOne(media.form(Title, { raw: false }), vi.fn(), signed);
      expect(await begin(url, MULTIPART, `${TITLE}--b--`).end().status).toBe(500);
      expect(onError.mock.calls[0][0].message).toContain("a form with raw: false");
    });
  });

  test("a large form is in request.body for authenticate, a policy and the handler", async () => {
    const form = Buffer.from(`${TITLE}${FILE}${"a".repeat(2 * MB)}\r\n--b--`);
    const seen = [];
    const look = ({ body }) => seen.push(form.equals(body));
    const contract = defineContract({
      endpoints: { add: { body: media.form(Title, large), policies: ["whole"] } },
    });
    const routes = implement(contract, {
      authenticate: (request) => ok({ id: look(request) }),
      policies: { whole: ({ request }) => look({ ...request }) > 0 },
      handlers: { add: ({ request }) => ok(void look(request)) },
    });
    expect(await begin(await serve(routes), MULTIPART, form).end().status).toBe(201);
    expect(seen).toEqual([true, true, true]);
  });

  describe("a form with raw: false", () => {
    const types = ["multipart/form-data", "application/x-www-form-urlencoded", "application/json"];
    const body = media.form(Title, { types, maxBytes: 100_000, raw: false });

    test.each([
      ["multipart", MULTIPART["content-type"], `${TITLE}--b--`, 201],
      ["URL-encoded", types[1], "title=t", 201],
      ["JSON", types[2], '{"title":"t"}', 201],
      ["empty", types[1], "", 422],
      ["of another type", "text/csv", "t", 415],
    ])("that is %s gets its usual answer", async (_name, type, content, status) => {
      const handler = vi.fn(() => ok(null));
      const { url } = await serveOne(body, handler);
      expect(await begin(url, { "content-type": type }, content).end().status).toBe(status);
      expect(handler.mock.lastCall?.[0].body).toEqual(status === 201 ? { title: "t" } : undefined);
    });

    test.each([MULTIPART["content-type"], types[1]])("gets its 413 half-way: %s", async (type) => {
      const { url } = await serveOne(body, vi.fn());
      expect(await begin(url, { "content-type": type }, FILE + "a".repeat(100_000)).status).toBe(
        413,
      );
    });
  });

  describe.each([
    ["a stream", media.stream("*/*", { maxBytes: 100_000 }), "", "", (body) => body],
    [
      "a form's streamed file",
      media.form(Title, { maxBytes: 100_000, streamedFile: "file" }),
      TITLE + FILE,
      "\r\n--b--\r\n",
      (body) => body.file.stream,
    ],
  ])("%s", (_name, body, opening, closing, streamOf) => {
    /** The handler reads everything, and reports success even after an error. */
    async function receive() {
      const seen = { text: "", end: undefined };
      const { url } = await serveOne(body, async (input) => {
        try {
          for await (const chunk of streamOf(input.body)) seen.text += Buffer.from(chunk);
          seen.end = "whole";
        } catch (error) {
          seen.end = error.code;
        }
        return ok(null);
      });
      const upload = begin(url, MULTIPART, `${opening}first`);
      await vi.waitFor(() => expect(seen.text).toBe("first"), { timeout: 10_000, interval: 2 });
      return { seen, upload };
    }

    test("reaches the handler as it arrives", async () => {
      const { seen, upload } = await receive();
      expect(await upload.end(`, second${closing}`).status).toBe(201);
      expect(seen).toEqual({ text: "first, second", end: "whole" });
    });

    test("ends with an error past maxBytes, and the answer is 413", async () => {
      const { seen, upload } = await receive();
      upload.write("a".repeat(100_000));
      expect([await upload.status, seen.end]).toEqual([413, "Request.TooLarge"]);
    });

    test("ends with an error when the caller leaves, and nothing is reported", async () => {
      const { seen, upload } = await receive();
      upload.destroy();
      await vi.waitFor(() => expect(seen.end).toBe("Request.Incomplete"), 10_000);
      expect(onError).not.toHaveBeenCalled();
    });

    test("is refused at once for a stated length past maxBytes", async () => {
      const { url } = await serveOne(body, vi.fn());
      expect(await begin(url, { ...MULTIPART, "content-length": 100_001 }, "-").status).toBe(413);
    });
  });

  describe("a form with a streamed file", () => {
    const body = media.form(Title, { ...large, streamedFile: "file" });
    const echo = async ({ body: { title, file } }) =>
      ok([title, file.name, file.type, await text(file.stream)]);

    test("is sent by the typed client with the file last", async () => {
      const { add } = await serveOne(body, echo);
      const file = new File(["é"], "a.csv", { type: "text/csv" });
      expect(await add({ body: { file, title: "t" } }).unwrap()).toEqual([
        "t",
        "a.csv",
        "text/csv",
        "é",
      ]);
    });

    test.each([
      ["no file", `${TITLE}--b--`, 422, "Expected a file"],
      ["an empty file input", `${TITLE}${start('name=file; filename=""')}\r\n--b--`, 422, "a file"],
      ["a missing field", `${FILE}a\r\n--b--`, 422, "title"],
      ["a part after the file", `${TITLE}${FILE}a\r\n${TITLE}--b--`, 400, "must send file last"],
      ["no closing boundary", `${TITLE}${FILE}a`, 400, "closing boundary"],
      [
        "over 1 MiB of names",
        `${start(`name=${"a".repeat(16_000)}`)}\r\n`.repeat(70),
        413,
        "1 MiB before",
      ],
      ["over 1 MiB of fields", start("name=title") + "a".repeat(MB + 1), 413, "1 MiB before"],
    ])("is refused with %s", async (_name, content, status, message) => {
      const { url } = await serveOne(body, echo);
      const response = await begin(url, MULTIPART, content).end().answer;
      expect([response.statusCode, await text(response)]).toEqual([
        status,
        expect.stringContaining(message),
      ]);
      expect(onError).not.toHaveBeenCalled();
    });
  });

  test("the typed client streams a body, and sends an empty one", async () => {
    const { add } = await serveOne(media.stream(), async ({ body }) => ok(await text(body)));
    expect(await add({ body: new Blob(["a", "b"]).stream() }).unwrap()).toBe("ab");
    expect(await add({ body: new Blob([]) }).unwrap()).toBe("");
  });
});

describeFrameworks(
  ({ serve }) => {
    test("a stream that is read after the answer ends with an error, and the rest is dropped", async () => {
      let stream;
      const body = media.stream("*/*", { maxBytes: 99 * MB });
      const { url } = await serving(serve)(body, (input) => ((stream = input.body), ok(null)));
      const upload = begin(url, {}, Buffer.alloc(16 * MB)).end();
      await Promise.all([upload.answer, once(upload, "finish")]);
      await expect(text(stream)).rejects.toMatchObject({ code: "Request.Incomplete" });
    });

    test("a connection can be used again after a 401", async () => {
      const { url } = await serving(serve)(media.stream("*/*", large), vi.fn(), stranger);
      const agent = new Agent({ keepAlive: true, maxSockets: 1 });
      onTestFinished(() => agent.destroy());
      const send = async () => {
        const upload = begin(url, {}, Buffer.alloc(4 * MB), agent).end();
        await Promise.all([upload.answer.then(text), once(upload, "finish")]);
        return [await upload.status, upload.socket.localPort];
      };
      const first = await send();
      expect([first[0], await send()]).toEqual([401, first]);
    });

    test("a sender that goes on after its 413 is disconnected", async () => {
      const read = async ({ body }) => ok(await text(body));
      const { url } = await serving(serve)(media.stream("*/*", { maxBytes: MB }), read);
      const socket = connect(new URL(url).port, "127.0.0.1")
        .on("error", () => {})
        .resume();
      socket.write("POST / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n");
      const chunks = Array(100).fill(Buffer.from(`${MB.toString(16)}\r\n${"a".repeat(MB)}\r\n`));
      await expect(pipeline(chunks, socket)).rejects.toThrow(/EPIPE|ECONNRESET|close|ended/);
    });

    test("a large request.body is a Buffer", async () => {
      const isBuffer = ({ request }) => ok(Buffer.isBuffer(request.body));
      const known = () => ok({ id: "a" });
      const { add } = await serving(serve)(media.bytes(undefined, large), isBuffer, known);
      expect(await add({ body: new Uint8Array(2 * MB) }).unwrap()).toBe(true);
    });

    test.each([
      ["bytes", media.bytes(undefined, large), 2 * MB],
      ["a stream", media.stream(undefined, large), expect.any(Number)],
    ])("middleware that listens to %s takes nothing from it", async (_name, body, early) => {
      let heard = 0;
      const listen = (raw, next) => (raw.on("data", (chunk) => (heard += chunk.length)), next());
      const prepare = {
        express: (app) => app.use((request, _response, next) => listen(request, next)),
        fastify: (app) => app.addHook("onRequest", ({ raw }, _reply, next) => listen(raw, next)),
      };
      const slow = () => sleep(20, ok({ id: heard }));
      const read = async ({ body, caller }) =>
        ok([caller.id, (await new Response(body).arrayBuffer()).byteLength]);
      const { add } = await serving(serve)(body, read, slow, prepare);
      expect(await add({ body: new Blob([new Uint8Array(2 * MB)]) }).unwrap()).toEqual([
        early,
        2 * MB,
      ]);
    });

    test("a stream is given the bytes that the app's parser has taken", async () => {
      const prepare = { express: (app) => app.use(express.raw()) };
      const read = async ({ body }) => ok(await text(body));
      const { add } = await serving(serve)(media.stream(), read, undefined, prepare);
      expect(await add({ body: new Blob(["a"]) }).unwrap()).toBe("a");
    });
  },
  ["Express 4", "Express 5", "Fastify"],
);

describeFrameworks(
  ({ serve }) => {
    const bytes = media.bytes("*/*", large);
    const known = () => ok({ id: "a" });
    const hooked = (name, hook) => ({ fastify: (app) => app.addHook(name, hook) });
    const send = ({ url }) => begin(url, {}, Buffer.alloc(2 * MB)).end().status;

    test.each(["preValidation", "preHandler", "onSend"])("%s sees a large body", async (name) => {
      let seen;
      const prepare = hooked(name, async ({ body }) => void (seen = body));
      expect(await send(await serving(serve)(bytes, () => ok(1), known, prepare))).toBe(201);
      expect([Buffer.isBuffer(seen), seen.length]).toEqual([true, 2 * MB]);
    });

    test("authenticate can read a large body from Fastify's request", async () => {
      const signed = ({ native }) => (native.body.length === 2 * MB ? known() : stranger());
      expect(await send(await serving(serve)(bytes, () => ok(1), signed))).toBe(201);
    });

    test("a preHandler does not keep a stream from being streamed", async () => {
      const prepare = hooked("preHandler", async () => {});
      const { url } = await serving(serve)(media.stream(), vi.fn(), stranger, prepare);
      expect(await begin(url, {}, "-").status).toBe(401);
    });

    test("a preParsing stream that fails during authenticate is a 400", async () => {
      const unzip = createGunzip();
      const failed = new Promise((resolve) => unzip.once("close", resolve));
      const prepare = hooked("preParsing", async (_request, _reply, raw) => raw.pipe(unzip));
      const read = async ({ body }) => ok(await text(body));
      const { url } = await serving(serve)(media.stream(), read, () => failed.then(known), prepare);
      expect(await begin(url, {}, "not gzip").end().status).toBe(400);
    });
  },
  ["Fastify"],
);
