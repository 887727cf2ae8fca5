import { EventEmitter, on } from "node:events";
import { Readable } from "node:stream";
import { ok } from "@turnout/core";
import { rawReply, reply } from "@turnout/core/http";
import { defineContract, defineErrorBody, media } from "@turnout/endpoints";
import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { call, routeOf } from "../../test/call.js";
import { OrderNotFound } from "../../test/shop.js";

const answer = (definition, value, options) => call(routeOf(definition, () => ok(value), options));
const headersOf = async (...args) => (await answer(...args)).unwrap().headers;

describe("replies", () => {
  const replies = {
    200: { body: z.object({ a: z.int() }), headers: z.object({ "X-Ids": z.array(z.int()) }) },
    202: { body: media.text() },
    303: {},
  };

  test("a header of a reply that declares none is a mistake, and is not dropped in silence", async () => {
    const headers = { location: "/next", "cache-control": "no-store" };
    await expect(answer({ replies: { 302: {} } }, { status: 302, headers })).rejects.toThrow(
      'set the header "cache-control". Declare it in replies[302].headers',
    );
  });

  test("each status has its own body and headers, and nothing undeclared is sent", async () => {
    const given = {
      status: 200,
      body: { a: 1, secret: 2 },
      headers: { "X-Ids": [1, 2], secret: "3" },
    };
    const { value, headers } = (await answer({ replies }, given)).unwrap();
    expect([value, headers]).toEqual([{ a: 1 }, { "x-ids": "1,2" }]);
    expect((await answer({ replies }, { status: 202, body: "a" })).value).toMatchObject({
      as: "raw",
      status: 202,
    });
    expect((await answer({ replies }, { status: 200, body: { a: 1 } })).error.message).toContain(
      "A header of getThing",
    );
  });

  test("a location stays one URL", async () => {
    const headers = { location: "/é\r\nset-cookie: a" };
    expect(await headersOf({ replies }, { status: 303, headers })).toEqual({
      location: "/%C3%A9%0D%0Aset-cookie:%20a",
    });
  });

  test.each([
    ["no status", { body: { a: 1 } }, "with the status 200 or 202 or 303"],
    ["an undeclared status", { status: 201 }, "with the status 200 or 202 or 303"],
    ["no location", { status: 303 }, "without headers.location"],
    [
      "an undeclared cookie",
      { status: 202, body: "", cookies: { toString: "a" } },
      'set the cookie "toString". Declare it',
    ],
  ])("a reply with %s is a bug", async (_, given, message) => {
    await expect(answer({ replies }, given)).rejects.toThrow(message);
  });
});

describe("cookies", () => {
  const rule = {
    maxAgeMs: 1500,
    path: "/a",
    domain: "a.test",
    sameSite: "none",
    httpOnly: false,
    partitioned: true,
  };
  const definition = { replies: { 204: { cookies: { a: {}, b: rule, c: { secure: false } } } } };
  const linesOf = async (cookies, options) =>
    (await headersOf(definition, { cookies }, options))["set-cookie"];

  test.each([
    [
      { a: "x; Domain=evil\n" },
      "a=x%3B%20Domain%3Devil%0A; Path=/; HttpOnly; Secure; SameSite=Lax",
    ],
    [{ a: null, b: undefined }, "a=; Max-Age=0; Path=/; HttpOnly; Secure; SameSite=Lax"],
    [{ b: "x" }, "b=x; Max-Age=2; Domain=a.test; Path=/a; Secure; SameSite=None; Partitioned"],
    [{ c: { value: "x", maxAgeMs: 9000 } }, "c=x; Max-Age=9; Path=/; HttpOnly; SameSite=Lax"],
  ])("%j is written with its attributes", async (cookies, line) => {
    expect(await linesOf(cookies)).toEqual([line]);
  });

  test("a cookie is removed with its Domain and Path, or browsers would keep it", async () => {
    expect(await linesOf({ b: null })).toEqual([
      "b=; Max-Age=0; Domain=a.test; Path=/a; Secure; SameSite=None; Partitioned",
    ]);
  });

  test("a filter's cookie is added to the handler's", async () => {
    const filters = [
      (_context, next) =>
        next().map(({ value }) => reply(value, { headers: { "set-cookie": "z=1" } })),
    ];
    expect(await linesOf({ a: "x" }, { filters })).toEqual([expect.stringMatching(/^a=x/), "z=1"]);
  });

  test("one that a browser would drop is a bug", async () => {
    await expect(linesOf({ a: "x".repeat(4094) })).resolves.toHaveLength(1);
    await expect(linesOf({ a: "x".repeat(4095) })).rejects.toThrow("over 4,096 bytes");
    await expect(linesOf({ a: 1 })).rejects.toThrow("must be a string");
    await expect(linesOf({ a: { value: "x", maxAgeMs: NaN } })).rejects.toThrow("must be a string");
  });
});

describe("text and bytes", () => {
  const file = (name, type) => new File(["abc"], name, { type });

  test.each([
    ["text", media.text("text/csv"), "a", "text/csv; charset=utf-8"],
    ["a raw reply", media.text("text/csv"), rawReply("a"), "text/csv; charset=utf-8"],
    [
      "a reply that picks one of two types",
      media.text(["text/csv", "text/html"]),
      reply("a", { headers: { "content-type": "text/html" } }),
      "text/html; charset=utf-8",
    ],
    ["a file under a wildcard", media.bytes("image/*"), file("a", "image/png"), "image/png"],
    ["a file of another type", media.bytes("image/png"), file("a", "text/html"), "image/png"],
    ["bytes under a wildcard", media.bytes("*/*"), Uint8Array.of(1), "application/octet-stream"],
    [
      "JSON with a type of its own",
      media.json(z.int(), { type: "application/hal+json" }),
      1,
      "application/hal+json",
    ],
  ])("%s has a declared media type", async (_, output, value, type) => {
    expect((await headersOf({ output }, value))["content-type"]).toBe(type);
  });

  test("another type, or another kind of value, is never sent", async () => {
    await expect(
      answer({ output: media.bytes("image/*") }, file("a", "text/html")),
    ).rejects.toThrow("must be image/*");
    expect((await answer({ output: media.text() }, { secret: 1 })).error.code).toBe("Unexpected");
  });

  test("a file's name stays text", async () => {
    expect(await headersOf({ output: media.bytes() }, file('../é"\r\n;.txt'))).toMatchObject({
      "content-disposition": `attachment; filename=".._____;.txt"; filename*=UTF-8''.._%C3%A9%22%0D%0A%3B.txt`,
      "content-length": "3",
      "x-content-type-options": "nosniff",
    });
  });

  test("a filter can add a header to them, or replace them", async () => {
    const through = async (change) =>
      (
        await answer({ output: media.bytes() }, file("a"), {
          filters: [(_context, next) => next().map(change)],
        })
      ).unwrap();
    const stamped = await through(({ value }) => reply(value, { headers: { a: "b" } }));
    expect(stamped).toMatchObject({ as: "raw", headers: { a: "b", "content-length": "3" } });
    expect((await through(() => Uint8Array.of(1))).headers).not.toHaveProperty("content-length");
  });
});

describe("events", () => {
  afterEach(() => vi.useRealTimers());
  const output = media.events(
    { message: z.string(), tick: z.object({ n: z.int() }) },
    { keepAliveMs: 100 },
  );
  const open = async (source) => (await answer({ output }, source)).unwrap().value;
  const textOf = async (...events) => {
    let text = "";
    for await (const chunk of await open(Readable.from(events))) text += chunk;
    return text;
  };

  test("each goes through its schema, and its text cannot begin another", async () => {
    expect(
      await textOf({ data: "a\n\ndata: b" }, { event: "tick", id: 0, data: { n: 1, secret: 2 } }),
    ).toBe(':\n\ndata: "a\\n\\ndata: b"\n\nevent: tick\nid: 0\ndata: {"n":1}\n\n');
    await expect(textOf({ data: "a", id: "1\ndata: b" })).rejects.toThrow("on one line");
    await expect(textOf({ event: "other", data: "a" })).rejects.toThrow("is not declared");
    await expect(textOf({ data: 1 })).rejects.toThrow("in the event message, does not fit");
  });

  test("a quiet stream sends comments, loses nothing, and can be stopped while it waits", async () => {
    vi.useFakeTimers();
    const source = new EventEmitter();
    const ticks = on(source, "tick");
    const next = async () => ({ value: { data: (await ticks.next()).value?.[0] } });
    const stream = await open({
      [Symbol.asyncIterator]: () => ({ next, return: () => ticks.return() }),
    });
    await stream.next();

    const quiet = stream.next();
    await vi.advanceTimersByTimeAsync(100);
    expect((await quiet).value).toBe(":\n\n");
    source.emit("tick", "a");
    await vi.advanceTimersByTimeAsync(0);
    expect((await stream.next()).value).toBe('data: "a"\n\n');

    const waiting = stream.next();
    await stream.return();
    expect([(await waiting).done, source.listenerCount("tick"), vi.getTimerCount()]).toEqual([
      true,
      0,
      0,
    ]);
  });
});

describe("an error body", () => {
  const shape = { schema: z.string(), write: ({ title }) => title };
  const optionsOf = (errorBody) => routeOf({ errorBody, errors: [OrderNotFound] }).options;
  const { headers } = optionsOf(defineErrorBody(shape)).errorBody;
  const carried = (problem) =>
    JSON.parse(decodeURIComponent(headers(problem)["problem-details"] ?? "null"));
  const { code } = OrderNotFound;

  test("has only declared errors beside it in a header, of bounded size", () => {
    expect(carried({ code, detail: "é\n", data: 1, traceId: "t" })).toEqual({
      code,
      detail: "é\n",
      data: 1,
    });
    expect(carried({ code, detail: "x".repeat(2048), data: 1 })).toEqual({ code, data: 1 });
    expect(headers({ code, data: "x".repeat(2048) })).toEqual({});
    expect(headers({ code: "Other" })).toEqual({});
  });

  test("needs no header when it can be read, and an endpoint can opt out", () => {
    expect(optionsOf({ ...shape, read: () => undefined }).errorBody.headers).toBeUndefined();
    const { endpoints } = defineContract({
      errorBody: shape,
      endpoints: { get: { errorBody: false } },
    });
    expect(endpoints[0].errorBody).toBeUndefined();
  });
});
