import { once } from "node:events";
import { createReadStream } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { ok } from "@turnout/core";
import { rawReply } from "@turnout/core/http";
import { describe, expect, test } from "vitest";
import { frameworks } from "../test/frameworks.js";
import { answerOf, deferred, serve, WITHHELD } from "../test/serve.js";

const csv = { headers: { "content-type": "text/csv", "cache-control": "max-age=60" } };

async function* rows() {
  yield "é,";
  yield new Uint8Array();
  yield new TextEncoder().encode("b");
}

test.each([
  ["an async generator", rows, "é,b"],
  ["a Node stream", () => Readable.from(rows()), "é,b"],
  ["a web stream", () => new Blob(["é,b"]).stream(), "é,b"],
  ["an empty stream", () => Readable.from([]), ""],
])("%s is sent", async (_, source, expected) => {
  const answer = await answerOf(() => ok(rawReply(source(), csv)));
  expect(answer).toMatchObject({ status: 200, headers: csv.headers, text: expected });
});

test.each([
  ["a missing file", () => createReadStream(new URL("missing.csv", import.meta.url)), /ENOENT/],
  ["a stream of objects", () => Readable.from([{}]), /text or bytes/],
])("%s fails in time for a problem", async (_, source, reason) => {
  const { body, headers, reports } = await answerOf(() => ok(rawReply(source(), csv)));
  expect(body).toMatchObject({ status: 500, detail: WITHHELD });
  expect(headers).not.toHaveProperty("cache-control");
  expect(reports.map(({ error }) => error.message)).toEqual([expect.stringMatching(reason)]);
});

describe.each(Object.keys(frameworks))("%s", (framework) => {
  async function serveStream(source, init) {
    const called = deferred();
    const handler = () => {
      called.resolve();
      return ok(rawReply(source, init));
    };
    return {
      called: called.promise,
      ...(await serve(framework, { handlers: { "GET /": handler } })),
    };
  }
  const closeOf = (stream) => new Promise((resolve) => stream.once("close", resolve));

  test("a failure midway is reported once, and the connection is destroyed", async () => {
    const source = new PassThrough();
    const { open, reports } = await serveStream(source);
    source.write("partial");
    const [response] = await once(open("/").end(), "response");
    const failure = new Error("Disk failed");
    source.destroy(failure);
    await expect(text(response)).rejects.toThrow("aborted");
    expect(reports.map(({ error }) => error)).toEqual([failure]);
  });

  test.each(["before", "after"])("leaving %s the first chunk frees the source", async (moment) => {
    const source = new PassThrough();
    const { open, send, called, reports } = await serveStream(source);
    if (moment === "after") source.write("first");
    const request = open("/").end();
    await (moment === "after" ? once(request, "response") : called);
    request.destroy();
    await closeOf(source);
    expect([(await send("/nowhere")).status, reports]).toEqual([404, []]);
  });

  test("an endless source is read no faster than the caller reads, and ends when it leaves", async () => {
    const ended = deferred();
    async function* endless() {
      let megabytes = 0;
      try {
        for (; megabytes < 1000; megabytes++) yield new Uint8Array(2 ** 20);
      } finally {
        ended.resolve(megabytes);
      }
    }
    const { open, send } = await serveStream(endless());
    const request = open("/").end();
    await once(request, "response");
    await send("/nowhere");
    request.destroy();
    expect(await ended.promise).toBeLessThan(100);
  });

  test.each([
    ["HEAD", { method: "HEAD" }, {}],
    ["a 304", {}, { status: 304 }],
  ])("%s frees the source unread, and makes up no length", async (_, request, init) => {
    const source = new PassThrough();
    const { send } = await serveStream(source, init);
    const answer = await send("/", request);
    expect([answer.text, answer.headers["content-length"], source.destroyed]).toEqual([
      "",
      undefined,
      true,
    ]);
  });
});
