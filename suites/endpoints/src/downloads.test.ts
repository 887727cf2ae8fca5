import { openAsBlob, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { ok } from "@turnout/core";
import { rawReply, reply, toResponse } from "@turnout/core/http";
import { defineContract, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { mount, problemDetails } from "@turnout/fastify";
import Fastify from "fastify";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { describeFrameworks } from "../test/frameworks.js";

const DIGITS = "0123456789";
const DATE = "Thu, 01 Jan 2026 00:00:00 GMT";
const VALIDATORS = { etag: '"1"', "last-modified": DATE };

describeFrameworks(({ serve }) => {
  const serveOne = (definition, handler) => {
    const contract = defineContract({ anonymous: true, endpoints: { get: definition } });
    return serve(implement(contract, { handlers: { get: handler } }));
  };
  const get = async (url, headers) => {
    const response = await fetch(url, { headers });
    const body = await response.text();
    return [response.status, response.headers.get("content-range"), response.ok ? body : ""];
  };
  const WHOLE = [200, null, DIGITS];

  describe.each([
    ["bytes", media.bytes(), () => Buffer.from(DIGITS)],
    ["a Blob", media.stream(), () => new Blob([DIGITS])],
  ])("Range on %s", (_name, output, make) => {
    test("gives the part, the whole or a 416", async () => {
      const url = await serveOne({ output }, () => ok(reply(make(), { headers: VALIDATORS })));
      for (const [range, condition, expected] of [
        ["bytes=0-3", undefined, [206, "bytes 0-3/10", "0123"]],
        ["bytes=8-", undefined, [206, "bytes 8-9/10", "89"]],
        ["bytes=9-99", undefined, [206, "bytes 9-9/10", "9"]],
        ["bytes=-2", undefined, [206, "bytes 8-9/10", "89"]],
        ["bytes=-99", undefined, [206, "bytes 0-9/10", DIGITS]],
        ["bytes=10-", undefined, [416, "bytes */10", ""]],
        ["bytes=-0", undefined, [416, "bytes */10", ""]],
        ["bytes=3-2", undefined, WHOLE],
        ["bytes=0-1,4-5", undefined, WHOLE],
        ["items=0-1", undefined, WHOLE],
        ["bytes=9-", '"1"', [206, "bytes 9-9/10", "9"]],
        ["bytes=9-", DATE, [206, "bytes 9-9/10", "9"]],
        ["bytes=9-", '"2"', WHOLE],
        ["bytes=9-", 'W/"1"', WHOLE],
      ]) {
        const headers = { range, ...(condition && { "if-range": condition }) };
        expect(await get(url, headers), `${range} ${condition}`).toEqual(expected);
      }
      const head = await fetch(url, { method: "HEAD", headers: { range: "bytes=0-1" } });
      expect([head.status, head.headers.get("accept-ranges")]).toEqual([200, "bytes"]);
    });
  });

  test("a cached reply's ETag is that of the whole, and resumes it", async () => {
    const definition = { output: media.bytes(), cache: { maxAgeMs: 0 } };
    const url = await serveOne(definition, () => ok(Buffer.from(DIGITS)));
    const etag = (await fetch(url, { headers: { range: "bytes=0-1" } })).headers.get("etag");
    expect((await fetch(url)).headers.get("etag")).toBe(etag);
    expect(await get(url, { range: "bytes=9-", "if-range": etag })).toEqual([
      206,
      "bytes 9-9/10",
      "9",
    ]);
  });

  test("a part of a file is read from disk", async () => {
    const url = await serveOne({ output: media.stream() }, async () =>
      ok(await openAsBlob(import.meta.filename)),
    );
    const [, , part] = await get(url, { range: "bytes=9-18" });
    expect(part).toBe(readFileSync(import.meta.filename, "latin1").slice(9, 19));
  });

  test.each([
    ["a stream", () => Readable.from([DIGITS])],
    [
      "a reply that opts out",
      () => reply(new Blob([DIGITS]), { headers: { "accept-ranges": "none" } }),
    ],
  ])("%s is sent whole", async (_name, make) => {
    const url = await serveOne({ output: media.stream() }, () => ok(make()));
    expect(await get(url, { range: "bytes=0-1" })).toEqual(WHOLE);
  });

  test.each([
    ["UTF-8, as browsers send it", Buffer.from("café%41-7").toString("latin1")],
    ["Latin-1", "café%41-7"],
  ])("Last-Event-ID is read from %s, and an event can have retry", async (_name, id) => {
    const headers = z.object({ "Last-Event-ID": z.string() });
    const url = await serveOne({ headers, output: media.events(z.int()) }, (input) =>
      ok(Readable.from([{ id: input.headers["Last-Event-ID"], retry: 500, data: 1 }])),
    );
    const [, , events] = await get(url, { "last-event-id": id });
    expect(events).toBe(":\n\nid: café%41-7\nretry: 500\ndata: 1\n\n");
  });
});

describe("toResponse, when the request's signal aborts on a deadline", () => {
  function respond(rows) {
    const deadline = new AbortController();
    const stream = new Readable({ read() {} });
    for (const row of rows) stream.push(row);
    const request = new Request("http://shop.test/", { signal: deadline.signal });
    const response = toResponse(ok(rawReply(stream)), { request, onError() {} });
    const expire = () => deadline.abort(new DOMException("Too slow", "TimeoutError"));
    return { response, stream, expire, request };
  }

  test("ends the body with an error", async () => {
    const { response, stream, expire } = respond(["a"]);
    const body = (await response).text();
    expire();
    await expect(body).rejects.toThrow("could not be completed");
    expect(stream.destroyed).toBe(true);
  });

  test("is a 504 if no row has come", async () => {
    const { response, stream, expire } = respond([]);
    await new Promise(setImmediate);
    expire();
    expect([(await response).status, stream.destroyed]).toEqual([504, true]);
  });
});

test.each([
  [
    "a contract",
    (app, events) => {
      const output = media.events(z.int());
      const contract = defineContract({ anonymous: true, endpoints: { get: { output } } });
      mount(app, implement(contract, { handlers: { get: () => ok(events) } }));
    },
  ],
  [
    "a handler",
    async (app, events) => {
      await app.register(problemDetails);
      events.push(":\n\n");
      app.get("/", () =>
        ok(rawReply(events, { headers: { "content-type": "text/event-stream" } })),
      );
    },
  ],
])("Fastify's close() disconnects the events of %s", async (_name, add) => {
  const app = Fastify();
  const events = new Readable({ objectMode: true, read() {} });
  await add(app, events);
  const response = await fetch(await app.listen({ port: 0, host: "127.0.0.1" }));
  await app.close();
  await expect(response.text()).rejects.toThrow();
  await vi.waitFor(() => expect(events.destroyed).toBe(true), 10_000);
});
