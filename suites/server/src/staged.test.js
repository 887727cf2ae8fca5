import { err, NotFoundError, ok, UnavailableError } from "@turnout/core";
import { rawReply, reply, unchanged } from "@turnout/core/http";
import { describe, expect, test } from "vitest";
import { outOfStock } from "../test/errors.js";
import { answerOf, serveOnAll } from "../test/serve.js";

/** A handler that sets these on the response, and then does as `finish` does. */
const setting =
  ({ status, ...headers }, finish) =>
  ({ response }) => {
    if (status) response.statusCode = status;
    for (const name in headers) response.setHeader(name, headers[name]);
    return finish();
  };

describe("a content type that the handler has set", () => {
  test.each([
    ["application/hal+json", { id: 1 }, '{"id":1}'],
    ["application/vnd.api+json; charset=utf-8", "text", '"text"'],
    ["text/csv; charset=utf-8", "a,b", "a,b"],
    ["text/csv; charset=utf-8", rawReply("a,b"), "a,b"],
  ])("%s is sent with %j", async (type, value, sent) => {
    const { headers, text } = await answerOf(setting({ "content-type": type }, () => ok(value)));
    expect([headers["content-type"], text]).toEqual([`${type.split(";")[0]}; charset=utf-8`, sent]);
  });

  test("gives way to a reply's own, and goes when there is no body", async () => {
    const own = reply("a", { headers: { "content-type": "application/json; charset=utf-8" } });
    const csv = { "content-type": "text/csv" };
    expect((await answerOf(setting(csv, () => ok(own)))).body).toBe("a");
    expect((await answerOf(setting(csv, () => ok()))).headers).toEqual({});
  });
});

describe("a status that the app has set", () => {
  const throwAfter = (status, thrown) =>
    answerOf(
      setting({ status }, () => {
        throw thrown;
      }),
    );

  test("is never turned into a 200", async () => {
    const answer = await answerOf(setting({ status: 503 }, () => ok({ database: "down" })));
    expect([answer.status, answer.body]).toEqual([503, { database: "down" }]);
  });

  test("holds for an Error that is then thrown, without its message", async () => {
    const { body, reports } = await throwAfter(404, new Error("secret"));
    expect([body.status, body.detail, reports]).toEqual([404, "Not Found", []]);
  });

  test.each([
    [404, new TypeError("A bug")],
    [404, outOfStock],
    [404, Object.assign(new Error("Another service's"), { status: 401 })],
    [201, new Error("A bug")],
  ])("as %d does not hide %s", async (status, thrown) => {
    const { body, reports } = await throwAfter(status, thrown);
    expect([body.status, body.code, reports.length]).toEqual([500, "Unexpected", 1]);
  });

  test("holds for an error that middleware passes on", async () => {
    const middleware = (_, response) => {
      response.statusCode = 401;
      return new SyntaxError("secret");
    };
    const { body, headers, reports } = await (await serveOnAll({ middleware }))("/");
    expect([body.status, body.detail, reports]).toEqual([401, "Unauthorized", []]);
    expect(headers["www-authenticate"]).toBe("Bearer");
  });
});

describe("a problem after headers for the success", () => {
  const kept = {
    "access-control-allow-origin": "https://shop.test",
    "content-security-policy": "default-src 'none'",
    "strict-transport-security": "max-age=1",
    "set-cookie": ["a=1"],
    "x-sendfile-type": "kept",
    "x-link": "kept",
    vary: "Origin",
  };
  const ofSuccess = (
    "content-digest repr-digest digest content-md5 content-location content-language " +
    "content-range accept-ranges etag last-modified link location preference-applied refresh " +
    "x-accel-redirect x-sendfile"
  ).split(" ");
  const headersAfter = async (staged) => {
    const { headers } = await answerOf(setting(staged, () => err(new NotFoundError())));
    delete headers["content-type"];
    delete headers["content-length"];
    return headers;
  };

  test("drops those that describe it, and keeps CORS, security and cookies", async () => {
    const described = Object.fromEntries(ofSuccess.map((name) => [name, "1"]));
    expect(await headersAfter({ ...described, ...kept })).toEqual(kept);
  });

  test.each([
    ["cache-control", "public, max-age=600"],
    ["cache-control", "max-age=600, x-no-store"],
    ["cdn-cache-control", "max-age=600"],
    ["cloudflare-cdn-cache-control", "max-age=600"],
    ["surrogate-control", "max-age=600"],
    ["x-accel-expires", "600"],
    ["expires", "Fri, 01 Jan 2100 00:00:00 GMT"],
  ])("is not cacheable by %s: %s", async (name, value) => {
    expect(await headersAfter({ [name]: value })).toEqual({ "cache-control": "no-store" });
  });

  test("keeps those that forbid storing", async () => {
    const staged = { "cache-control": "no-cache, no-store", "surrogate-control": "no-store" };
    expect(await headersAfter(staged)).toEqual(staged);
  });
});

describe("a reply's Cache-Control", () => {
  const shared = "public, max-age=60, s-maxage=600";

  test.each([
    [{}, shared, shared],
    [{ "cache-control": "no-cache" }, shared, shared],
    [{ "set-cookie": "a=1" }, shared, "private, max-age=60"],
    [{ "set-cookie": "a=1" }, "s-maxage=60", "private"],
    [{ "set-cookie": "a=1" }, "no-cache", "no-cache"],
    [{ "cache-control": "no-store" }, shared, "no-store"],
    [{ "cache-control": "no-cache, No-Store" }, "private, max-age=60", "no-cache, No-Store"],
    [{ "cache-control": "private" }, "max-age=60", "private, max-age=60"],
    [{ "cache-control": "private" }, "private, max-age=60", "private, max-age=60"],
    [{ "cache-control": "private" }, "no-store", "no-store"],
  ])("after %j, %s becomes %s, on a 200 and a 304", async (staged, own, sent) => {
    const headers = { "cache-control": own, vary: "Accept" };
    const before = { ...staged, vary: "Origin" };
    const send = await serveOnAll({
      handlers: {
        "GET /": setting(before, () => ok(reply(1, { headers }))),
        "GET /same": setting(before, () => ok(unchanged(headers))),
      },
    });
    const expected = { "cache-control": sent, vary: "Origin, Accept" };
    expect(await send("/")).toMatchObject({ status: 200, headers: expected });
    const conditional = { headers: { "if-none-match": '"1"' } };
    expect(await send("/same", conditional)).toMatchObject({ status: 304, headers: expected });
  });

  test("is private beside the reply's own cookie", async () => {
    const headers = { "cache-control": shared, "set-cookie": "a=1" };
    const answer = await answerOf(() => ok(reply(1, { headers })));
    expect(answer.headers["cache-control"]).toBe("private, max-age=60");
  });
});

test.each([
  ["/a[1]|b", "/a%5B1%5D%7Cb"],
  ['/"{x}"^`\\<>', "/%22%7Bx%7D%22%5E%60%5C%3C%3E"],
  ["/a%20b:c@d;e=f", "/a%20b:c@d;e=f"],
  ["//elsewhere.test/a", "/.//elsewhere.test/a"],
])("the instance of %s is the URI reference %s", async (path, instance) => {
  const send = await serveOnAll({ middleware: () => new UnavailableError() });
  expect((await send(path)).body.instance).toBe(instance);
  expect(new URL(instance, "https://shop.test").host).toBe("shop.test");
});
