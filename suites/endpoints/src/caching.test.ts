import { connect } from "node:http2";
import { json } from "node:stream/consumers";
import { ok } from "@turnout/core";
import { createFetchHandler } from "@turnout/core/http";
import { defineContract } from "@turnout/endpoints";
import { implement } from "@turnout/endpoints/server";
import { mount, problemDetails } from "@turnout/fastify";
import Fastify from "fastify";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { describeShop } from "../test/shop.js";

describeShop((shop) => {
  test("a cached GET has Cache-Control and an ETag, and answers 304 to it", async () => {
    const first = await shop.send("GET /site/greeting");
    const etag = first.headers.get("etag");
    const cacheHeaders = {
      etag,
      "cache-control": "public, max-age=60",
      vary: "origin, accept-language",
    };
    expect(Object.fromEntries(first.headers)).toMatchObject(cacheHeaders);

    for (const method of ["GET", "HEAD"]) {
      const again = await shop.send(`${method} /site/greeting`, {
        headers: { "if-none-match": `"x", W/${etag}` },
      });
      expect(again).toMatchObject({ status: 304, text: "" });
      expect(Object.fromEntries(again.headers)).toMatchObject(cacheHeaders);
    }
    const changed = await shop.send("GET /site/greeting", { headers: { "if-none-match": '"x"' } });
    expect(changed.body).toEqual(first.body);
  });

  test("the output cache goes by the declared headers, and a write empties it", async () => {
    const greet = async (language) =>
      (await shop.send("GET /site/greeting", { headers: { "accept-language": language } })).body;
    expect(await greet("nl")).toEqual({ text: "nl", served: 1 });
    expect(await greet("fr")).toEqual({ text: "fr", served: 2 });
    expect(await greet("nl")).toEqual({ text: "nl", served: 1 });

    await shop.send("POST /site/members", { json: { name: "new" } });
    expect(await greet("nl")).toEqual({ text: "nl", served: 3 });
  });

  test("one caller's cached reply never reaches another", async () => {
    const ada = await shop.send("GET /site/inbox");
    expect(ada.headers.get("cache-control")).toBe("private, max-age=60");
    expect(ada.headers.get("vary")).toBe("origin, authorization, cookie");

    const headers = { "if-none-match": ada.headers.get("etag") };
    expect((await shop.send("GET /site/inbox", { as: "bob", headers })).body.text).toBe("bob");
    expect((await shop.send("GET /site/inbox")).body).toEqual(ada.body);

    const stranger = await shop.send("GET /site/inbox", { as: null, headers });
    expect(stranger.status).toBe(401);
    expect(stranger.headers.get("cache-control") ?? "").not.toContain("max-age");
  });
});

describe("the output cache keeps hosts apart without a Host header", () => {
  const HOSTS = ["a.test", "b.test", "a.test"];

  function countingRoutes() {
    const get = { cache: { maxAgeMs: 60_000 }, output: z.int() };
    let served = 0;
    return implement(defineContract({ anonymous: true, endpoints: { get } }), {
      outputCache: true,
      handlers: { get: () => ok(++served) },
    });
  }

  test("on HTTP/2", async () => {
    const app = Fastify({ http2: true });
    await app.register(problemDetails);
    mount(app, countingRoutes());
    const session = connect(await app.listen({ port: 0, host: "127.0.0.1" }));
    onTestFinished(async () => {
      session.destroy();
      await app.close();
    });
    const replies = [];
    for (const host of HOSTS) replies.push(await json(session.request({ ":authority": host })));
    expect(replies).toEqual([1, 2, 1]);
  });

  test("in the fetch handler", async () => {
    const handle = createFetchHandler(countingRoutes());
    const replies = [];
    for (const host of HOSTS) {
      const response = await handle(new Request(`http://${host}/`));
      replies.push(await response.json());
    }
    expect(replies).toEqual([1, 2, 1]);
  });
});
