// A stream is returned, the request ends in some way, and the stream is closed exactly once.
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { Controller, Get, Redirect, Res, StreamableFile, UseInterceptors } from "@nestjs/common";
import { ok } from "@turnout/core";
import { rawReply, reply } from "@turnout/core/http";
import { delayWhen, map, timeout } from "rxjs";
import { describe, expect, test } from "vitest";
import { piping, platforms, raise, start } from "./start.js";

const nodeStream = (close) =>
  new Readable({
    read() {
      this.push("bytes");
      this.push(null);
    },
    destroy: (error, done) => (close(), done(error)),
  });

const webStream = (close) =>
  new ReadableStream(
    { pull: (stream) => (stream.enqueue("bytes"), stream.close(), close()), cancel: close },
    { highWaterMark: 0 },
  );

const iterable = (close) => ({
  [Symbol.asyncIterator]() {
    const chunks = ["bytes"].values();
    return { next: async () => chunks.next(), return: async () => (close(), { done: true }) };
  },
});

const BODIES = {
  "an async iterable": (close, init) => rawReply(iterable(close), init),
  "a Node stream": (close, init) => rawReply(nodeStream(close), init),
  "a web stream": (close, init) => rawReply(webStream(close), init),
  "a StreamableFile": (close, init) => reply(new StreamableFile(nodeStream(close)), init),
};

const intercepted = (...operators) => ({ decorate: UseInterceptors(piping(...operators)) });

/** Resolves when a response is over, whether it was sent or its caller left. */
const closing = (response) => once(response.raw ?? response, "close");

const outlastingCaller = {
  intercept(context, next) {
    const closed = closing(context.switchToHttp().getResponse());
    return next.handle().pipe(delayWhen(() => closed));
  },
};

const ENDINGS = {
  "it is sent": {},
  "the request is a HEAD": { method: "HEAD" },
  "its status is 304": { init: { status: 304 } },
  "an interceptor throws": intercepted(map(() => raise(new Error("Late")))),
  "an interceptor sends a file of its own": intercepted(
    map(() => new StreamableFile(Buffer.from("other"))),
  ),
  "an interceptor has timed out": { ...intercepted(timeout(1)), isLate: true },
  "the caller has left": { leaves: true, isLate: true },
  "the caller leaves while an interceptor waits": {
    decorate: UseInterceptors(outlastingCaller),
    leaves: true,
  },
  "the route redirects": { decorate: Redirect("/there") },
  "the handler has answered by itself": { answers: true },
};

describe.each(platforms)("on %s", (_, Adapter) => {
  function controllerOf(path, handler, { decorate, answers }) {
    @Controller(path)
    class Files {
      @Get() find(response) {
        if (answers) response.send("own");
        return handler(response);
      }
    }
    decorate?.(Files.prototype, "find", Object.getOwnPropertyDescriptor(Files.prototype, "find"));
    Res({ passthrough: !answers })(Files.prototype, "find", 0);
    return Files;
  }

  describe.each([
    ["with problems", {}],
    ["delegating", { delegate: true }],
  ])("%s", (_, options) => {
    test.each(Object.entries(BODIES))(
      "%s is closed once, however the request ends",
      async (_, make) => {
        const closes = Object.fromEntries(Object.keys(ENDINGS).map((name) => [name, 0]));
        const cases = Object.entries(ENDINGS).map(([name, ending], index) => {
          const caller = new AbortController();
          const handler = async (response) => {
            if (ending.leaves) caller.abort();
            if (ending.isLate) await closing(response);
            return ok(make(() => void closes[name]++, ending.init));
          };
          const init = { method: ending.method, signal: caller.signal };
          return { path: `/${index}`, init, controller: controllerOf(`${index}`, handler, ending) };
        });
        const controllers = cases.map(({ controller }) => controller);
        const { send } = await start(Adapter, { controllers, options });
        await Promise.allSettled(cases.map(({ path, init }) => send(path, init)));

        const each = Object.fromEntries(Object.keys(ENDINGS).map((name) => [name, 1]));
        await expect.poll(() => closes, { timeout: 10_000 }).toEqual(each);
        expect([(await send("/nowhere")).status, closes]).toEqual([404, each]);
      },
    );

    test("a stream that fails midway breaks the connection, and is logged", async () => {
      const source = new PassThrough();
      source.write("partial");
      let closed;
      const handler = (response) => ((closed = closing(response)), ok(rawReply(source)));
      const controllers = [controllerOf("", handler, {})];
      const { origin, logs } = await start(Adapter, { controllers, options });
      const response = await fetch(origin);
      source.destroy(new Error("Disk failed"));
      await expect(response.text()).rejects.toThrow("terminated");
      await closed;
      // Nest 11.0 also logs for itself that the response closed early.
      const ours = logs.filter((line) => !/Premature close\s+StreamableFile$/.test(line));
      expect(ours).toEqual([expect.stringContaining("Disk failed")]);
    });

    test("a missing file, under an interceptor that waits, is a 500", async () => {
      let file;
      const missing = () =>
        ok(rawReply((file = createReadStream(new URL("missing.csv", import.meta.url)))));
      // Not `once`, whose own listener for errors would keep the process from crashing.
      const failed = () => new Promise((resolve) => file.on("close", resolve));
      const controllers = [controllerOf("", missing, intercepted(delayWhen(failed)))];
      const { send, logs } = await start(Adapter, { controllers, options });
      const { status, text } = await send("/");
      expect([status, text.includes("ENOENT")]).toEqual([500, false]);
      expect(logs).toEqual([expect.stringContaining("ENOENT")]);
    });
  });
});
