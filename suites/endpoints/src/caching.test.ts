import { expect, test } from "vitest";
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
