import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { createGzip } from "node:zlib";
import { ConflictError, err, ok, some, TimeoutError } from "@turnout/core";
import { rawReply, reply } from "@turnout/core/http";
import { defineContract, media } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { describeFrameworks } from "../test/frameworks.js";

/** Each gives `items`, then ends, fails or waits for ever, and calls `close` when it is closed. */
const RESOURCES = {
  "a Node stream": (items, end, close) =>
    new Readable({
      objectMode: true,
      highWaterMark: 0,
      read() {
        if (items.length > 0) this.push(items.shift());
        else if (end === "fails") this.destroy(new Error("broken"));
        else if (end === "ends") this.push(null);
      },
      destroy: (error, done) => (close(), done(error)),
    }),
  "a web stream": (items, end, close) =>
    new ReadableStream(
      {
        pull(controller) {
          if (items.length > 0) return controller.enqueue(items.shift());
          if (end === "waits") return new Promise(() => {});
          close();
          if (end === "fails") controller.error(new Error("broken"));
          else controller.close();
        },
        cancel: close,
      },
      { highWaterMark: 0 },
    ),
  "a cursor": (items, end, close) => ({
    [Symbol.asyncIterator]: () => ({
      async next() {
        if (items.length > 0) return { value: items.shift() };
        if (end === "fails") throw new Error("broken");
        return end === "waits" ? new Promise(() => {}) : { done: true };
      },
      return: async () => (close(), { done: true }),
    }),
  }),
};

const afterNext = (change) => ({
  filters: [async (_context, next) => change(await next())],
});
const fail = () => {
  throw new Error("bug");
};
const giveUp = (work) => (void work(), err(new TimeoutError()));

/** Every way in which a request can end, with the status that it gives. */
const ENDINGS = {
  "is sent whole": { status: 200 },
  "is sent inside an option and a reply": { status: 200, wrap: (body) => some(reply(body)) },
  "fails after its first item": { end: "fails", isBroken: true },
  "loses its caller half-way": { end: "waits", status: 200, leaves: "after the headers" },
  "loses its caller before it is returned": { end: "waits", leaves: "at once" },
  "answers HEAD": { status: 200, method: "HEAD" },
  "is given a status with no body": { status: 204, wrap: (body) => reply(body, { status: 204 }) },
  "has a header that does not fit": {
    status: 500,
    definition: (body) => ({ replies: { 200: { body, headers: z.object({ n: z.int() }) } } }),
    wrap: (body) => ({ body, headers: { n: "x" } }),
  },
  "has an undeclared status": {
    status: 500,
    definition: (body) => ({ replies: { 200: { body } } }),
    wrap: (body) => ({ status: 202, body }),
  },
  "is not what the output takes": { status: 500, definition: () => ({ output: z.string() }) },
  "meets a filter that fails": { status: 409, options: afterNext(() => err(new ConflictError())) },
  "meets a filter that throws": { status: 500, options: afterNext(fail) },
  "meets a filter that adds a header": {
    status: 200,
    options: afterNext(({ value }) => ok(reply(value.value, { headers: { a: "b" } }))),
  },
  "is replaced by a filter": { status: 200, options: afterNext(() => ok(Readable.from([]))) },
  "is not waited for by a filter": {
    status: 504,
    isLate: true,
    options: { filters: [(_context, next) => giveUp(next)] },
  },
  "comes after a policy has given up": {
    status: 504,
    isLate: true,
    options: { rateLimit: { policy: { run: async (work) => giveUp(() => work({})) } } },
  },
};

const OUTPUTS = {
  stream: [media.stream(), "a"],
  events: [media.events(z.int()), { data: 1 }],
};

describeFrameworks(({ serve, onError }) => {
  const serveOne = (definition, handler, options) => {
    const contract = defineContract({ anonymous: true, endpoints: { get: definition } });
    return serve(implement(contract, { ...options, handlers: { get: handler } }));
  };

  /** Makes one request end in one way, and gives how often the resource was closed. */
  async function closings(ending, [output, item], open) {
    const { end = "ends", wrap = (body) => body, definition, leaves, method } = ending;
    const close = vi.fn();
    const caller = new AbortController();
    const handler = async ({ signal }) => {
      if (leaves === "at once") {
        caller.abort();
        await new Promise((resolve) => signal.addEventListener("abort", resolve));
      }
      if (ending.isLate) await sleep(1);
      return ok(wrap(open([item], end, close)));
    };
    const url = await serveOne(definition?.(output) ?? { output }, handler, ending.options);

    const sent = fetch(url, { method, signal: caller.signal });
    if (ending.status) expect((await sent).status).toBe(ending.status);
    if (leaves === "after the headers") caller.abort();
    const isWhole = await sent
      .then((response) => response.text())
      .then(
        () => true,
        () => false,
      );
    expect(isWhole).toBe(!leaves && !ending.isBroken);
    await vi.waitFor(() => expect(close).toHaveBeenCalled(), { timeout: 10_000, interval: 2 });
    return close;
  }

  test.each(Object.entries(ENDINGS))("a stream that %s is closed once", async (_name, ending) => {
    // @hono/node-server logs a broken response.
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const cases = Object.entries(OUTPUTS).flatMap(([kind, output]) =>
      Object.entries(RESOURCES).map(async ([resource, open]) => [
        `${resource} for ${kind}`,
        await closings(ending, output, open),
      ]),
    );
    const closed = await Promise.all(cases);
    await sleep(1);
    expect(closed.filter(([, close]) => close.mock.calls.length !== 1)).toEqual([]);
  });

  describe("a file", () => {
    const output = media.stream();
    const slow = afterNext(async (outcome) => (await sleep(20), outcome));

    test("that is missing is a 500, even under a filter that waits", async () => {
      const url = await serveOne({ output }, () => ok(createReadStream("/no/such/file")), slow);
      expect((await fetch(url)).status).toBe(500);
      expect(onError.mock.calls).toMatchObject([[{ code: "ENOENT" }, {}]]);
    });

    test("that a filter pipes is sent whole, and is closed when nothing is sent", async () => {
      let file;
      const zip = afterNext(({ value }) =>
        ok(rawReply(value.value.pipe(createGzip()), { headers: { "content-encoding": "gzip" } })),
      );
      const open = () => ok((file = createReadStream(import.meta.filename, { highWaterMark: 64 })));
      const url = await serveOne({ output }, open, zip);
      expect(await (await fetch(url)).text()).toMatch(/^import [^]*\n\);\n$/);
      await fetch(url, { method: "HEAD" });
      await vi.waitUntil(() => file.destroyed, { timeout: 10_000, interval: 2 });
      expect(file.readableEnded).toBe(false);
    });
  });
});

describeFrameworks(
  ({ serve }) => {
    test.each([
      ["fails", async (_request, reply) => (reply.statusCode === 200 ? fail() : undefined)],
      ["replaces it", async () => "other"],
    ])("a stream is closed when an onSend hook %s", async (_name, hook) => {
      const close = vi.fn();
      const handler = () => ok(rawReply(RESOURCES["a cursor"](["a"], "waits", close)));
      const prepare = { fastify: (app) => app.addHook("onSend", hook) };
      const url = await serve([{ method: "GET", path: "/", handler }], {}, prepare);
      await (await fetch(url)).text();
      await vi.waitFor(() => expect(close).toHaveBeenCalledOnce(), 10_000);
    });
  },
  ["Fastify"],
);
