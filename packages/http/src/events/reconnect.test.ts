import { createClient } from "@turnout/http";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { collect } from "../../test/collect.js";
import { answer, inTurn } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const TYPE = { "content-type": "text/event-stream" };
const OPTIONS = { as: "events", reconnect: true };
const sends = (text) => answer(200, `retry: 1\n\n${text}`, TYPE);
const breaksAfter = (text) => (response) =>
  response.writeHead(200, TYPE).write(`retry: 1\n\n${text}`, () => response.socket.end());
const summary = (result) => (result.ok ? result.value.data : result.error.code);
const read = async (api, options) =>
  (await collect(await api.get("/", { ...OPTIONS, ...options }).unwrap())).map(summary);
const lastIds = (requests) => requests.map(({ headers }) => headers["last-event-id"]);

onBothTransports(({ start }) => {
  test("resumes after an end, a break and a 503, until a 204", async () => {
    const { api, requests } = await start(
      inTurn(
        sends("id: 1\ndata: a\n\nid: 2\n\n"),
        breaksAfter("id: 3\ndata: b\n\nid: 4\ndata: cut"),
        answer(503),
        sends("data: c\n\nid\n\n"),
        answer(204),
      ),
    );
    expect(await read(api, { headers: { "Last-Event-ID": "0" } })).toEqual(["a", "b", "c"]);
    expect(lastIds(requests)).toEqual(["0", "2", "3", "3", undefined]);
  });

  test("sends the id as UTF-8, with headers that are asked for again", async () => {
    let calls = 0;
    const headers = () => ({ n: String(++calls) });
    const { api, requests } = await start(inTurn(sends("id: voilà\n\n"), answer(204)), { headers });
    await read(api);
    expect(Buffer.from(lastIds(requests)[1], "latin1").toString()).toBe("voilà");
    expect(requests[1].headers.n).toBe("2");
  });

  test.each([
    ["a 401", answer(401), "Http.Status"],
    ["a 404, even for an optional call", answer(404), "Http.Status"],
    ["a page", answer(200, "<p>", { "content-type": "text/html" }), "Http.InvalidResponse"],
    ["an event that is too large", sends(`data: ${"x".repeat(99)}\n\n`), "Http.InvalidResponse"],
    ["a long Retry-After", answer(429, "", { "retry-after": "61" }), "Http.Status"],
  ])("stops at %s", async (_name, respond, code) => {
    const { api, requests } = await start(inTurn(sends("data: a\n\n"), respond));
    const options = { ...OPTIONS, optional: true, withResponse: true, maxBodyBytes: 50 };
    const { value } = await api.get("/", options).unwrap();
    expect((await collect(value.unwrap())).map(summary)).toEqual(["a", code]);
    expect(requests).toHaveLength(2);
  });

  test("goes on after an event that does not fit", async () => {
    const { api } = await start(inTurn(sends("data: a\n\n"), sends("data: 1\n\n"), answer(204)));
    expect(await read(api, { schema: z.number() })).toEqual(["Http.InvalidResponse", 1]);
  });

  test("repeats a POST only when it is idempotent", async () => {
    const { api, requests } = await start(inTurn(sends("data: a\n\n"), answer(204)));
    const options = { ...OPTIONS, json: 1 };
    expect((await api.post("/", options).unwrapErr()).message).toMatch("Set idempotent: true");
    expect((await api.get("/", { reconnect: true }).unwrapErr()).message).toMatch('as: "events"');
    await collect(await api.post("/", { ...options, idempotent: true }).unwrap());
    expect(requests.map(({ text }) => text)).toEqual(["1", "1"]);
  });

  test("repeats a POST with the key and the body that it first had", async () => {
    let keys = 0;
    const headers = () => ({ "Idempotency-Key": `key-${++keys}` });
    const { api, requests } = await start(inTurn(sends("data: a\n\n"), answer(204)), { headers });
    const json = { turn: 1 };
    const events = await api.post("/", { ...OPTIONS, json }).unwrap();
    json.turn = 2;
    await collect(events);
    const sent = requests.map(({ headers, text }) => [headers["idempotency-key"], text]);
    expect(sent).toEqual(Array(2).fill(["key-1", '{"turn":1}']));
  });

  test("leaving frees a connection that was resumed", async () => {
    const staysOpen = (response) => response.writeHead(200, TYPE).write("data: a\n\n");
    const { api, requests } = await start(inTurn(sends(""), staysOpen));
    const events = await api.get("/", OPTIONS).unwrap();
    await events.next();
    const waiting = events.next();
    await events.return();
    expect((await waiting).done).toBe(true);
    await requests[1].closed;
    expect(requests).toHaveLength(2);
  });
});

describe("the waits", () => {
  const stream = (body) => () => new Response(body, { headers: TYPE });

  /** A client whose `fetch` gives these responses, and the time before each reconnection. */
  function clientFor(...responses) {
    vi.useFakeTimers();
    const random = vi.spyOn(Math, "random").mockReturnValue(0);
    onTestFinished(() => {
      vi.useRealTimers();
      random.mockRestore();
    });
    const times = [];
    const fetch = async () => (responses[times.push(Date.now()) - 1] ?? responses.at(-1))();
    const waits = () => times.slice(1).map((time, index) => time - times[index]);
    return { api: createClient({ baseUrl: "http://127.0.0.1", fetch }), waits };
  }

  async function readAll(api, options) {
    const reading = read(api, options);
    await vi.advanceTimersByTimeAsync(1e6);
    return reading;
  }

  test("double up to 30 seconds, and ten that bring nothing end in an Err", async () => {
    const { api, waits } = clientFor(stream(""));
    expect(await readAll(api)).toEqual(["Http.Network"]);
    expect(waits().map((ms) => ms / 1000)).toEqual([1, 2, 4, 8, 16, 30, 30, 30, 30, 30]);
  });

  test("follow retry: and Retry-After, and start again after an event", async () => {
    const { api, waits } = clientFor(
      stream("retry: 50\nretry: 1x\n\n"),
      stream(""),
      () => new Response(null, { status: 503, headers: { "retry-after": "7" } }),
      stream("data: a\n\n"),
      () => new Response(null, { status: 204 }),
    );
    expect(await readAll(api)).toEqual(["a"]);
    expect(waits()).toEqual([50, 100, 7000, 50]);
  });

  test("a quiet stream is resumed after each timeout, and never given up", async () => {
    const quiet = () => new Response(new ReadableStream(), { headers: TYPE });
    const { api, waits } = clientFor(
      ...Array(12).fill(quiet),
      () => new Response(null, { status: 204 }),
    );
    expect(await readAll(api)).toEqual([]);
    expect(waits()).toEqual(Array(12).fill(31_000));
  });

  test.each([
    [
      "an abort",
      (_events, controller) => controller.abort(),
      { value: { error: { code: "Cancelled" } } },
    ],
    ["leaving", (events) => events.return(), { done: true }],
  ])("end at once on %s", async (_name, stop, expected) => {
    const { api, waits } = clientFor(stream(""));
    const controller = new AbortController();
    const events = await api.get("/", { ...OPTIONS, signal: controller.signal }).unwrap();
    const waiting = events.next();
    await vi.advanceTimersByTimeAsync(500);
    await stop(events, controller);
    expect(await waiting).toMatchObject(expected);
    expect([waits(), vi.getTimerCount()]).toEqual([[], 0]);
  });
});
