import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { CancelledError, err, ok } from "@turnout/core";
import { describe, expect, test, vi } from "vitest";
import { outOfStock, throwing } from "../test/errors.js";
import { frameworks } from "../test/frameworks.js";
import { deferred, JSON_TYPE, serve } from "../test/serve.js";

describe.each(Object.keys(frameworks))("%s", (framework) => {
  /** The same handler as an ordinary route and as a mounted one. */
  const apps = {
    handler: (handler) => ({ handlers: { "POST /": handler } }),
    "mounted route": (handler) => {
      const adapted = (request) =>
        handler({
          body: request.body,
          response: request.native.res ?? responses.get(request.native.raw),
          getSignal: () => request.signal,
        });
      const responses = new WeakMap();
      return {
        middleware: (request, response) => void responses.set(request, response),
        mounts: [[[{ method: "POST", path: "/", handler: adapted }]]],
      };
    },
  };

  describe.each(Object.entries(apps))("the signal of a %s", (_, appOf) => {
    /** Leaves once the handler has started, and waits for the handler to end. */
    async function abandon(handler) {
      const started = deferred();
      const { open, reports } = await serve(
        framework,
        appOf((context) => {
          const outcome = handler(context);
          started.resolve({ outcome });
          return outcome;
        }),
      );
      const request = open("/", { method: "POST", headers: JSON_TYPE }).end("{}");
      const { outcome } = await started.promise;
      request.destroy();
      const [settled] = await Promise.allSettled([outcome]);
      await setImmediate();
      return { settled, reports };
    }

    test("stays quiet through a slow POST, and after its response", async () => {
      const closed = deferred();
      const { open } = await serve(
        framework,
        appOf(async ({ body, response, getSignal }) => {
          const signal = getSignal();
          response.once("close", () => closed.resolve(signal));
          if (!response.req.closed) await once(response.req, "close");
          return ok({ body, aborted: signal.aborted });
        }),
      );
      const request = open("/", { method: "POST", headers: JSON_TYPE });
      await new Promise((sent) => request.write('{"a":', sent));
      await setImmediate();
      const [response] = await once(request.end("1}"), "response");
      expect(JSON.parse(await text(response))).toEqual({ body: { a: 1 }, aborted: false });
      expect((await closed.promise).aborted).toBe(false);
    });

    test("aborts when the caller leaves, and stopping for it is not reported", async () => {
      const { settled, reports } = await abandon(async ({ getSignal }) => {
        await once(getSignal(), "abort");
        getSignal().throwIfAborted();
      });
      expect([settled.reason.name, reports]).toEqual(["AbortError", []]);
    });

    test("is aborted when first read after the caller left", async () => {
      const { settled, reports } = await abandon(async ({ response, getSignal }) => {
        await once(response, "close");
        return getSignal().aborted ? err(new CancelledError()) : ok();
      });
      expect([settled.value.ok, reports]).toEqual([false, []]);
    });

    test("does not hide a real failure that follows", async () => {
      const bug = new Error("bug");
      const { reports } = await abandon(({ response }) =>
        once(response, "close").then(throwing(bug)),
      );
      expect(reports.map(({ error }) => error)).toEqual([bug]);
    });
  });

  describe("after the headers were sent", () => {
    test.each([
      ["a throw", throwing(outOfStock)],
      ["an Err", () => err(outOfStock)],
    ])("%s is reported once, and the connection is destroyed", async (_, fail) => {
      const received = deferred();
      const handler = ({ response }) => {
        response.write("partial");
        return received.promise.then(fail);
      };
      const { open, reports } = await serve(framework, { handlers: { "GET /": handler } });
      const [response] = await once(open("/").end(), "response");
      received.resolve();
      await expect(text(response)).rejects.toThrow("aborted");
      expect(reports.map(({ error }) => error)).toEqual([outOfStock]);
    });

    test.each([
      ["a success", () => ok(1), []],
      ["a throw", throwing(outOfStock), [outOfStock]],
    ])("%s leaves a finished response whole", async (_, finish, reported) => {
      // More than the socket takes at once, so that closing it would cut the body short.
      const size = 16 * 2 ** 20;
      const handler = ({ response }) => {
        response.end(Buffer.alloc(size));
        return finish();
      };
      const { send, reports } = await serve(framework, { handlers: { "GET /": handler } });
      expect((await send("/")).bytes.length).toBe(size);
      expect(reports.map(({ error }) => error)).toEqual(reported);
    });
  });

  test.each(Object.entries(apps))(
    "an upload to a %s that breaks off is not reported",
    async (_, appOf) => {
      const arrived = deferred();
      const handler = vi.fn(() => ok());
      const { open, send, reports } = await serve(framework, {
        ...appOf(handler),
        middleware: (_request, response) => arrived.resolve({ closed: once(response, "close") }),
      });
      const request = open("/", {
        method: "POST",
        headers: { ...JSON_TYPE, "content-length": 99 },
      });
      request.write("{}");
      const { closed } = await arrived.promise;
      request.destroy();
      await closed;
      expect((await send("/nowhere")).status).toBe(404);
      expect([handler.mock.calls, reports]).toEqual([[], []]);
    },
  );
});
