import { ok } from "@turnout/core";
import { createClient } from "@turnout/http";
import fc from "fast-check";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { z } from "zod";
import { collect } from "../../test/collect.js";
import { answer, endless, serveRaw } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const as = "events";
const TYPE = { "content-type": "text/event-stream; charset=utf-8" };
const open = (text) => (response) => response.writeHead(200, TYPE).write(text);
const message = (data, id) => ok({ event: "message", data, id });
const read = async (api, options) => collect(await api.get("/", { as, ...options }).unwrap());

const STREAM =
  "\uFEFF: hello\r\nretry: 5\r\n\r\ndata: é😀\r\ndata\r\ndata:  b: c\r\n\r\n" +
  "event: lost\n\nid: 1\ndata:\n\nevent:paid\rid: a\0\rdata:x\r\r: bye";
const EVENTS = [
  message("é😀\n\n b: c"),
  message("", "1"),
  ok({ event: "paid", data: "x", id: "1" }),
];

onBothTransports(({ connect, start }) => {
  test("reads every form that the standard allows", async () => {
    const { api, requests } = await start(answer(200, STREAM, TYPE));
    expect(await read(api)).toEqual(EVENTS);
    expect(requests[0].headers.accept).toBe("text/event-stream");
  });

  test("checks each event, and goes on after one that does not fit", async () => {
    const body = ['{"n":1}', '{"n":"a"}', "[DONE]"].map((data) => `data: ${data}\n\n`).join("");
    const { api } = await start(answer(200, body, TYPE));
    const schema = z.union([z.object({ n: z.number() }), z.literal("[DONE]")]);
    const [first, second, third] = await read(api, { schema });
    expect([first, third]).toEqual([message({ n: 1 }), message("[DONE]")]);
    expect(second.unwrapErr().data.reason).toBe("schema");
  });

  test("maxBodyBytes bounds one event, and not the stream or its comments", async () => {
    const fits = ": a comment\n".repeat(9) + "data: éé\ndata: a\n\n";
    const { api, requests } = await start(open(fits + fits + "data: éé\ndata: ab\n\n"), {
      maxBodyBytes: 20,
    });
    const [first, second, last, ...rest] = await read(api);
    expect([first, second, rest]).toEqual([message("éé\na"), message("éé\na"), []]);
    expect(last.unwrapErr().message).toBe("An event is larger than 20 bytes. Raise maxBodyBytes");
    await requests[0].closed;
  });

  test("gives up on a line that never ends", async () => {
    const { api, requests } = await start(endless(200, TYPE));
    const [only] = await read(api, { maxBodyBytes: 200_000 });
    expect(only.unwrapErr().data.reason).toBe("too-large");
    await requests[0].closed;
  });

  test.each([
    ["inside an event", "data: b\n", "reset"],
    ["inside a line", "da", "reset"],
  ])("ends with an Err %s", async (_name, tail, reason) => {
    const { api } = await start(answer(200, Buffer.from(`data: a\n\n${tail}`, "latin1"), TYPE));
    const [first, last, ...rest] = await read(api);
    expect([first, last.unwrapErr().data.reason, rest]).toEqual([message("a"), reason, []]);
  });

  test("a character that is cut short becomes U+FFFD, and the stream goes on", async () => {
    const body = Buffer.from("data: a\xe2\x82\n\ndata: b\n\n", "latin1");
    const { api } = await start(answer(200, body, TYPE));
    expect(await read(api)).toEqual([message("a\uFFFD"), message("b")]);
  });

  test("an event that does not fit stays with its Err, and out of logs", async () => {
    const { api } = await start(answer(200, "event: error\ndata: Overloaded\n\n", TYPE));
    const [result] = await read(api, { schema: z.object({ n: z.number() }) });
    const error = result.unwrapErr().withContext({ user: 1 });
    expect(error.data.event).toEqual({ event: "error", data: "Overloaded", id: undefined });
    const shown = inspect(error, { depth: null, showHidden: true }) + JSON.stringify(result);
    expect(shown).not.toContain("Overloaded");
  });

  test("ends with an Err when the connection breaks between events", async () => {
    let connection;
    const { url } = await serveRaw((socket) => {
      connection = socket;
      socket.write(
        "HTTP/1.1 200 OK\r\ncontent-type: text/event-stream\r\ntransfer-encoding: chunked\r\n\r\n8\r\ndata:a\n\n\r\n",
      );
    });
    const events = await connect(url).get("/", { as }).unwrap();
    expect((await events.next()).value).toEqual(message("a"));
    connection.destroy();
    expect((await collect(events)).map(({ error }) => error.code)).toEqual(["Http.Network"]);
  });

  test("ends with an Err at a silence or an abort", async () => {
    const { api } = await start(open(": wait\n"));
    const controller = new AbortController();
    const events = await api.get("/", { as, signal: controller.signal }).unwrap();
    controller.abort();
    const ends = [...(await collect(events)), ...(await read(api, { timeoutMs: 1000 }))];
    expect(ends.map(({ error }) => error.code)).toEqual(["Cancelled", "Timeout"]);
  });

  test("frees the connection when the reader leaves: after an event, before any, or while waiting", async () => {
    const { api, requests } = await start(open("data: a\n\ndata: b"));
    const connectOnce = () => api.get("/", { as }).unwrap();
    for await (const event of await connectOnce()) if (event.ok) break;
    await (await connectOnce()).return();
    const events = await connectOnce();
    await events.next();
    const waiting = events.next();
    await events.return();
    expect((await waiting).done).toBe(true);
    expect(await Promise.all(requests.map(({ closed }) => closed))).toHaveLength(3);
  });

  test("a failure, or a body of another type, fails the call itself", async () => {
    const reasonOf = async (respond) => {
      const { code, data } = await (await start(respond)).api.get("/", { as }).unwrapErr();
      return data.reason ?? code;
    };
    expect(await reasonOf(answer(401, "", TYPE))).toBe("Http.Status");
    expect(await reasonOf(answer(200, {}))).toBe("schema");
    expect(await reasonOf(answer(200, "<p>", { "content-type": "text/html" }))).toBe("html");
    expect(await read((await start(answer(204))).api)).toEqual([]);
  });

  test("a redirect that is left to the caller has no events, whatever its body", async () => {
    const { api } = await start(answer(302, "<p>Moved", { location: "/b" }));
    const options = { as, redirect: "manual", withResponse: true };
    const { status, value } = await api.get("/", options).unwrap();
    expect([status, await collect(value)]).toEqual([302, []]);
  });

  test("a success other than 200 may have no body, but not one of another type", async () => {
    const accepted = (headers, body) => (response) => response.writeHead(202, headers).end(body);
    const eventsOf = async (...reply) => read((await start(accepted(...reply))).api);
    expect(await eventsOf({})).toEqual([]);
    expect(await eventsOf({ "content-type": "text/plain" })).toEqual([]);
    const [only, ...rest] = await eventsOf({}, "data: 1\n\n");
    expect([only.unwrapErr().data.reason, rest]).toEqual(["schema", []]);
  });
});

test("where the chunks end makes no difference", async () => {
  const bytes = new TextEncoder().encode(STREAM);
  const property = fc.asyncProperty(
    fc.uniqueArray(fc.nat(bytes.length), { maxLength: 60, size: "max" }),
    async (cuts) => {
      const ends = [...cuts.sort((a, b) => a - b), bytes.length];
      const chunks = ends.map((end, index) => bytes.slice(ends[index - 1] ?? 0, end));
      const fetch = async () => new Response(ReadableStream.from(chunks), { headers: TYPE });
      expect(await read(createClient({ baseUrl: "http://127.0.0.1", fetch }))).toEqual(EVENTS);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
