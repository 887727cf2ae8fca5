import { once } from "node:events";
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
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
      ["a form", media.form(Title, large), MULTIPART],
      ["a streamed form", media.form(Title, { ...large, streamedFile: "file" }), MULTIPART],
      ["bytes", media.bytes("*/*", large), {}],
      ["text", media.text("*/*", large), {}],
      ["a stream", media.stream("*/*", large), {}],
    ])("is refused before %s has been sent", async (_name, body, headers) => {
      const { url } = await serveOne(body, vi.fn(), stranger);
      for (const length of [{ "content-length": 200 * MB }, {}]) {
        expect(await begin(url, { ...headers, ...length }, "-").status).toBe(401);
      }
    });

    const signed = ({ body }) => (body.at(-1) === 7 ? ok({ id: "a" }) : stranger());
    const lenient = (request) => {
      try {
        return signed(request);
      } catch {
        return ok({ id: "guest" });
      }
    };
    test.each([
      ["a small body", 10, signed],
      ["a large body", 2 * MB, signed],
      ["a large body, and catches what goes wrong", 2 * MB, lenient],
    ])("is decided by an authenticate that reads %s", async (_name, size, authenticate) => {
      const handler = vi.fn(({ body, request }) => ok([body.length, request.body.length]));
      const { add } = await serveOne(media.bytes(undefined, large), handler, authenticate);
      expect(await add({ body: new Uint8Array(size).fill(7) }).unwrap()).toEqual([size, size]);
      expect((await add({ body: new Uint8Array(size) }).unwrapErr()).data.status).toBe(401);
      expect(handler).toHaveBeenCalledOnce();
    });
  });

  test("a large form keeps request.body only with raw", async () => {
    const body = { title: "a".repeat(2 * MB) };
    const types = ["multipart/form-data"];
    const size = ({ request }) => ok(request.body.length);
    const raw = await serveOne(media.form(Title, { ...large, types, raw: true }), size);
    expect(await raw.add({ body }).unwrap()).toBeGreaterThan(2 * MB);
    const plain = await serveOne(media.form(Title, { ...large, types }), size);
    expect((await plain.add({ body }).unwrapErr()).data.status).toBe(500);
    expect(onError.mock.calls[0][0].message).toContain("raw: true");
  });

  test("a large form in memory gets its 413 half-way", async () => {
    const { url } = await serveOne(media.form(Title, { maxBytes: 2 * MB }), vi.fn());
    expect(await begin(url, MULTIPART, FILE + "a".repeat(2 * MB)).status).toBe(413);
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
      const { url } = await serving(serve)(media.bytes("*/*", large), vi.fn(), stranger);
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

    test("a stream is given the bytes that the app's parser has taken", async () => {
      const prepare = { express: (app) => app.use(express.raw()) };
      const read = async ({ body }) => ok(await text(body));
      const { add } = await serving(serve)(media.stream(), read, undefined, prepare);
      expect(await add({ body: new Blob(["a"]) }).unwrap()).toBe("a");
    });
  },
  ["Express 4", "Express 5", "Fastify"],
);
