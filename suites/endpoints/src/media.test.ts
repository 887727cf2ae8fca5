import { EventEmitter, on } from "node:events";
import { request } from "node:http";
import { Readable } from "node:stream";
import { DependencyError, ok } from "@turnout/core";
import { createContractClient, defineContract, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { createClient } from "@turnout/http";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { describeFrameworks } from "../test/frameworks.js";

const Upload = z.object({
  files: z.array(z.file()),
  lines: z.array(z.object({ sku: z.string(), due: z.date() })),
});

describeFrameworks(({ serve, onError }) => {
  /** Serves one endpoint, and gives its URL and its typed call. `seen` is the client's own idea of it. */
  async function serveOne(definition, handler, seen = definition) {
    const contractOf = (endpoint) =>
      defineContract({ anonymous: true, endpoints: { run: { method: "POST", ...endpoint } } });
    const url = await serve(implement(contractOf(definition), { handlers: { run: handler } }));
    return { url, ...createContractClient(contractOf(seen), createClient({ baseUrl: url })) };
  }

  test("a form's files and nested fields arrive typed, past the default limit if it has its own", async () => {
    const handler = vi.fn(() => ok());
    const { run } = await serveOne({ body: media.form(Upload, { maxBytes: 2_000_000 }) }, handler);
    const lines = [{ sku: "a&b", due: new Date(0) }];
    const files = [new File([new Uint8Array(1_500_000)], "<b>é.bin", { type: "application/zip" })];
    await run({ body: { files, lines } }).unwrap();

    const { body } = handler.mock.calls[0][0];
    expect(body.lines).toEqual(lines);
    expect(body.files.map(({ name, size, type }) => [name, size, type])).toEqual([
      ["<b>é.bin", 1_500_000, "application/zip"],
    ]);
  });

  test.each([
    ["states its length", { "content-length": 1e9 }],
    ["is chunked", {}],
  ])("an upload past maxBytes that %s gets 413 before it has ended", async (_how, length) => {
    const handler = vi.fn();
    const { url } = await serveOne({ body: media.form(Upload, { maxBytes: 1000 }) }, handler);
    const headers = { "content-type": "multipart/form-data; boundary=a", ...length };
    const upload = request(url, { method: "POST", headers });
    upload.write(Buffer.alloc(1001));
    const response = await new Promise((resolve, reject) =>
      upload.on("response", resolve).on("error", reject),
    );
    upload.destroy();
    expect([response.statusCode, handler.mock.calls]).toEqual([413, []]);
  });

  test("too many files is 413, and another media type 415", async () => {
    const { run, url } = await serveOne({ body: media.form(Upload, { maxFiles: 1 }) }, vi.fn());
    const files = [new File(["a"], "a"), new File(["b"], "b")];
    expect((await run({ body: { files, lines: [] } }).unwrapErr()).data.status).toBe(413);
    expect((await fetch(url, { method: "POST", body: "text" })).status).toBe(415);
  });

  test("text is sent and received with its media type", async () => {
    const csv = media.text("text/csv");
    const { run } = await serveOne({ body: csv, output: csv }, ({ body }) =>
      ok(body.toUpperCase()),
    );
    expect(await run({ body: "é,b" }).unwrap()).toBe("É,B");
  });

  test("events arrive as they happen, and stop when the caller leaves", async () => {
    const source = new EventEmitter();
    const { run } = await serveOne({ output: media.events(z.int()) }, ({ signal }) =>
      ok(Readable.from(on(source, "tick", { signal })).map(([data]) => ({ data }))),
    );
    const events = (await run().unwrap())[Symbol.asyncIterator]();
    for (const data of [1, 2]) {
      source.emit("tick", data);
      expect((await events.next()).value).toEqual(ok({ event: "message", data, id: undefined }));
    }
    await events.return();
    await vi.waitFor(() => expect(source.listenerCount("tick")).toBe(0), 10_000);
    expect(onError).not.toHaveBeenCalled();
  });

  test("a stream is destroyed when the caller leaves", async () => {
    const stream = new Readable({ read() {} });
    stream.push("a");
    const { run } = await serveOne({ output: media.stream() }, () => ok(stream));
    await (await run().unwrap()).cancel();
    await vi.waitFor(() => expect(stream.destroyed).toBe(true), 10_000);
  });

  test("an event that the client does not know is passed over, and one that does not fit is an Err", async () => {
    const sent = [
      { event: "added", data: 0 },
      { event: "n", data: "x" },
      { event: "n", data: 2 },
    ];
    const { run } = await serveOne(
      { output: media.events({ n: z.unknown(), added: z.int() }) },
      () => ok(Readable.from(sent)),
      { output: media.events({ n: z.int() }) },
    );
    const received = await Readable.from(await run().unwrap()).toArray();
    expect(received.map((item) => item.value?.data ?? item.error.code)).toEqual(["Dependency", 2]);
  });

  test("an event whose data is optional arrives without it", async () => {
    const output = media.events({ optional: z.int().optional(), nullable: z.int().nullable() });
    const sent = [{ event: "optional" }, { event: "nullable", data: null }];
    const { run } = await serveOne({ output }, () => ok(Readable.from(sent)));
    const received = await Readable.from(await run().unwrap()).toArray();
    expect(received.map((item) => item.unwrap().data)).toEqual([undefined, null]);
  });

  test("a reply with no body arrives beside one of events", async () => {
    const replies = { 200: { body: media.events(z.int()) }, 202: {} };
    const { run } = await serveOne({ replies }, () => ok({ status: 202 }));
    expect(await run()).toEqual(ok({ status: 202, body: undefined, headers: {} }));
  });

  test.each([["all"], [[1]], [[1, 2]]])(
    "a word or a list, %j, goes both ways as text",
    async (ids) => {
      const schema = z.object({ ids: z.union([z.literal("all"), z.array(z.int())]) });
      const { run } = await serveOne(
        { query: schema, replies: { 204: { headers: schema } } },
        ({ query }) => ok({ status: 204, headers: query }),
      );
      expect((await run({ query: { ids } }).unwrap()).headers).toEqual({ ids });
    },
  );

  test("a reply that the client's contract does not have is a failure", async () => {
    const headers = z.object({ count: z.unknown() });
    let given;
    const { run } = await serveOne(
      { replies: { 200: { body: z.unknown(), headers }, 202: {} } },
      () => ok(given),
      { replies: { 200: { body: z.int(), headers: z.object({ count: z.int() }) } } },
    );
    for (const [reply, message] of [
      [{ status: 202 }, "has the status 202"],
      [{ status: 200, body: "a", headers: { count: 1 } }, "does not fit its schema"],
      [{ status: 200, body: 1, headers: { count: "many" } }, "count: Expected integer"],
    ]) {
      given = reply;
      const error = await run().unwrapErr();
      expect(error).toBeInstanceOf(DependencyError);
      expect(error.message).toContain(message);
    }
  });

  test("a wildcard keeps its slashes, and cannot climb out of its path", async () => {
    const params = z.object({ path: z.string() });
    const { run } = await serveOne({ path: "/files/*path", params, output: params }, (input) =>
      ok(input.params),
    );
    expect(await run({ params: { path: "a b/é?/c" } }).unwrap()).toEqual({ path: "a b/é?/c" });
    expect((await run({ params: { path: "../admin" } }).unwrapErr()).code).toBe(
      "Http.InvalidRequest",
    );
  });
});
