import { err, none, ok, some, UnexpectedError } from "@turnout/core";
import { accepted, created, rawReply, reply, unchanged } from "@turnout/core/http";
import { describe, expect, test } from "vitest";
import { answerOf, serveOnAll, WITHHELD } from "../test/serve.js";

describe("a value", () => {
  test.each([[{ id: 1, name: "Łódź" }], [[]], ["text"], ['{"a":1}'], [""], [0], [false], [null]])(
    "%j is 200 JSON",
    async (value) => {
      expect(await answerOf(() => ok(value))).toMatchObject({
        status: 200,
        headers: { "content-type": "application/json; charset=utf-8" },
        text: JSON.stringify(value),
      });
    },
  );

  test.each([
    ["a promise", async () => ok(1)],
    ["an AsyncResult", () => ok(1).toAsync()],
  ])("may come in %s", async (_, handler) => {
    expect(await answerOf(handler)).toMatchObject({ status: 200, body: 1 });
  });

  test("shows nested options and errors in their public form", async () => {
    const secret = Object.assign(new Error("secret"), { config: { token: "secret" } });
    const failed = err(new UnexpectedError("secret"));
    const { body, text } = await answerOf(() => ok({ a: some(1), b: none, failed, secret }));
    expect(body).toMatchObject({ a: 1, b: null, failed: { ok: false, error: { status: 500 } } });
    expect(text).not.toMatch(/"secret"[,}]|turnout/);
  });
});

describe("an option", () => {
  test.each([
    ["some", some({ id: 1 }), 200],
    ["some in a reply", created(some({ id: 1 })), 201],
    ["a reply in some", some(created({ id: 1 })), 201],
  ])("%s is its value", async (_, value, status) => {
    expect(await answerOf(() => ok(value))).toMatchObject({ status, body: { id: 1 } });
  });

  test.each([
    ["none", none],
    ["none in a reply", created(none, "/orders/1")],
  ])("%s is a 404 problem", async (_, value) => {
    const { status, headers, body } = await answerOf(() => ok(value));
    expect([status, body.code, headers.location]).toEqual([404, "NotFound", undefined]);
  });
});

describe("a reply", () => {
  test("sets the status and the headers", async () => {
    const headers = { "Content-Type": "application/hal+json; charset=utf-8", Link: ["<a>", "<b>"] };
    expect(await answerOf(() => ok(reply("x", { status: 203, headers })))).toMatchObject({
      status: 203,
      headers: { "content-type": headers["Content-Type"], link: "<a>, <b>" },
      text: '"x"',
    });
    expect(await answerOf(() => ok(accepted(undefined, "/jobs/1")))).toMatchObject({
      status: 202,
      headers: { location: "/jobs/1" },
      text: "",
    });
  });

  test("is still JSON under a type that does not say so", async () => {
    const headers = { "content-type": "text/plain" };
    expect((await answerOf(() => ok(reply({ a: 1 }, { headers })))).text).toBe('{"a":1}');
  });

  test("adds to the cookies and the Vary of middleware", async () => {
    const send = await serveOnAll({
      middleware: (_, response) =>
        void response.setHeader("vary", "Origin").setHeader("set-cookie", "a=1"),
      handlers: {
        "GET /": () => ok(reply(1, { headers: { vary: "Accept", "set-cookie": ["b=2", "c=3"] } })),
      },
    });
    expect((await send("/")).headers).toMatchObject({
      vary: "Origin, Accept",
      "set-cookie": ["a=1", "b=2", "c=3"],
    });
  });

  test("cannot add a header through its location", async () => {
    const { headers } = await answerOf(() => ok(created(1, "/città/1\r\nX-Evil: 1")));
    expect(headers.location).toBe("/citt%C3%A0/1%0D%0AX-Evil:%201");
    expect(headers).not.toHaveProperty("x-evil");
  });

  test("with a line break in another header is a 500", async () => {
    const { status, headers } = await answerOf(() =>
      ok(reply(1, { headers: { etag: "a\r\nX-Evil: 1" } })),
    );
    expect([status, headers["x-evil"]]).toEqual([500, undefined]);
  });

  test.each([
    ["é", {}, "text/plain; charset=utf-8"],
    [
      '{"a":1}',
      { "content-type": "application/json; charset=utf-8" },
      "application/json; charset=utf-8",
    ],
    [new Uint8Array([9, 0, 255]).subarray(1), {}, "application/octet-stream"],
  ])("sends the raw body %j as it is", async (body, headers, type) => {
    const answer = await answerOf(() => ok(rawReply(body, { headers })));
    expect([answer.bytes, answer.headers["content-type"]]).toEqual([Buffer.from(body), type]);
  });
});

describe("no body", () => {
  const conditional = { headers: { "if-none-match": '"v1"' } };

  test.each([
    ["undefined", undefined, {}, 204],
    ["a value under 204", reply({ a: 1 }, { status: 204 }), {}, 204],
    ["raw text under 304", rawReply("text", { status: 304 }), {}, 304],
    ["unchanged", unchanged(), {}, 204],
    ["unchanged on a conditional GET", unchanged({ etag: '"v1"' }), conditional, 304],
  ])("%s", async (_, value, init, expected) => {
    const { status, headers, text } = await answerOf(() => ok(value), {}, init);
    expect([status, text]).toEqual([expected, ""]);
    expect(Object.keys(headers).filter((name) => name.startsWith("content-"))).toEqual([]);
  });

  test("unchanged on a conditional PUT is 204", async () => {
    const send = await serveOnAll({ handlers: { "PUT /": () => ok(unchanged()) } });
    expect((await send("/", { method: "PUT", ...conditional })).status).toBe(204);
  });

  test.each([
    ["a success", ok({ a: 1 })],
    ["a failure", ok(none)],
    ["an empty success", ok()],
    ["a 304", ok(reply(1, { status: 304 }))],
  ])("HEAD of %s has the headers of GET", async (_, result) => {
    const send = await serveOnAll({ handlers: { "GET /": () => result } });
    const { status, headers } = await send("/");
    const head = await send("/", { method: "HEAD" });
    expect([head.status, head.headers, head.text]).toEqual([status, headers, ""]);
  });
});

describe("a value that cannot be sent", () => {
  const circular = {};
  circular.self = circular;

  test.each([
    ["a BigInt", { total: 1n }, /BigInt/],
    ["a cycle", circular, /circular/],
    ["a function", () => {}, /a function/],
    ["a promise", Promise.resolve(1), /Await it/],
    ["a result", ok(1), /andThen/],
    ["a Response", new Response("a"), /rawReply/],
    ["bytes", Buffer.from("a"), /rawReply/],
  ])("%s is a 500 problem, without the headers of its reply", async (_, value, reason) => {
    const headers = { location: "/orders/1", "cache-control": "max-age=60" };
    const answer = await answerOf(() => ok(reply(value, { status: 201, headers })));
    expect(answer.body).toMatchObject({ status: 500, detail: WITHHELD });
    expect(Object.keys(answer.headers).sort()).toEqual(["content-length", "content-type"]);
    expect(answer.reports.map(({ error }) => error.message)).toEqual([
      expect.stringMatching(reason),
    ]);
  });
});
