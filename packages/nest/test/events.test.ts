import { setTimeout as sleep } from "node:timers/promises";
import { Controller, ForbiddenException, Sse } from "@nestjs/common";
import { err, NotFoundError, ok, UnavailableError } from "@turnout/core";
import { reply } from "@turnout/core/http";
import { concat, concatMap, NEVER, of, Subject, takeUntil } from "rxjs";
import { describe, expect, test } from "vitest";
import { eventReceived, nextTimers, OutOfStock, platforms, raise, start } from "./start.js";

const midway = (step) => () =>
  concat(of({ data: "first" }), eventReceived.pipe(concatMap(async () => step())));

describe.each(platforms)("@Sse on %s", (_, Adapter) => {
  async function answerOf(handler, options?) {
    @Controller()
    class Feed {
      @Sse() events() {
        return handler();
      }
    }
    const { app, send, logs } = await start(Adapter, { controllers: [Feed], options });
    return { ...(await send("/")), logs, feed: app.get(Feed) };
  }

  test.each([
    ["a throw", () => raise(new ForbiddenException()), 403],
    ["a failure", () => err(new NotFoundError()), 404],
  ])("%s after an await is a problem", async (_, step, status) => {
    expect(await answerOf(() => nextTimers().then(step))).toMatchObject({
      status,
      body: { status },
    });
  });

  test.each([
    ["a server failure", () => err(new UnavailableError("secret"))],
    ["a thrown domain error", () => raise(new NotFoundError("secret"))],
    ["a bug", () => raise(new TypeError("secret"))],
  ])("%s in the middle of a stream is withheld, and logged once", async (_, step) => {
    const { text, logs } = await answerOf(midway(step));
    expect(text).toMatch(/data: first\n[^]*event: error\n[^]*data: Internal server error\n/);
    expect(logs).toEqual([expect.stringContaining("secret")]);
  });

  test("onError gets a server failure from the middle of a stream", async () => {
    const [error, reports] = [new UnavailableError("secret"), []];
    const { logs } = await answerOf(
      midway(() => err(error)),
      { onError: (error) => reports.push(error) },
    );
    expect([reports, logs]).toEqual([[error], []]);
  });

  test("an app that delegates withholds and logs it too", async () => {
    const { text, logs } = await answerOf(
      midway(() => err(new UnavailableError("secret"))),
      { delegate: true },
    );
    expect(text).toMatch(/event: error\n[^]*data: The request could not be completed/);
    expect(logs).toEqual([expect.stringContaining("secret")]);
  });

  test("an expected failure ends a stream with its message", async () => {
    const { text, logs } = await answerOf(midway(() => err(new OutOfStock({ left: 2 }))));
    expect([text, logs]).toEqual([
      expect.stringMatching(/event: error\n[^]*data: Only 2 left\n/),
      [],
    ]);
  });

  test("a reply is refused, since its status and headers could not be sent", async () => {
    const { text, logs } = await answerOf(midway(() => ok(reply("a", { status: 202 }))));
    expect(text).toContain("event: error");
    expect(logs).toEqual([expect.stringContaining("under @Sse")]);
  });

  test("the guide's recipe ends open streams, so that the app can close", async () => {
    @Controller()
    class Feed {
      closing = new Subject();
      @Sse() events() {
        return ok(concat(of("first"), NEVER).pipe(takeUntil(this.closing)));
      }
      async onModuleDestroy() {
        this.closing.next();
        await sleep();
      }
    }
    const { app, origin } = await start(Adapter, { controllers: [Feed], waitsToClose: true });
    // An idle connection would otherwise outlast the test.
    app.getHttpServer().keepAliveTimeout = 600_000;
    const response = await fetch(origin);
    await app.close();
    expect(await response.text()).toContain("data: first");
  });

  test("the app's own call of the method gets the result", async () => {
    const result = ok(of("a"));
    expect((await answerOf(() => result)).feed.events()).toBe(result);
  });
});
