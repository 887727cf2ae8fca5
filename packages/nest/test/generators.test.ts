// Nest 12 streams an async iterable that a handler returns, with a line of JSON for each item.
import { Readable } from "node:stream";
import { ClassSerializerInterceptor, Controller, Get, UseInterceptors } from "@nestjs/common";
import { Reflector } from "@nestjs/core";
import { err, ok, some, UnavailableError } from "@turnout/core";
import { reply } from "@turnout/core/http";
import { map } from "rxjs";
import { describe, expect, test } from "vitest";
import { OutOfStock, piping, platforms, start } from "./start.js";

async function* yielding(...items) {
  yield* items;
}

const envelope = piping(map((data) => ({ data })));
const down = new UnavailableError("secret");
const LINES = '{"id":1}\n{"id":2}\n';

describe.each(
  platforms.flatMap(([name, Adapter]) => [false, true].map((one) => [name, one, Adapter])),
)("on %s (delegate: %s)", (_, delegate, Adapter) => {
  async function serve(handler, ...interceptors) {
    @Controller()
    class Only {
      @Get() @UseInterceptors(...interceptors) list() {
        return handler();
      }
    }
    const { origin, logs } = await start(Adapter, { controllers: [Only], options: { delegate } });
    return { response: await fetch(origin), logs };
  }

  test.each([
    ["a generator of results", () => yielding(ok({ id: some(1) }), { id: 2 })],
    ["a generator in a success", () => ok(yielding({ id: some(1) }, ok({ id: 2 })))],
    ["a stream in a success", () => ok(Readable.from([{ id: 1 }, { id: 2 }]))],
  ])("%s is streamed, also out of an envelope", async (_, handler) => {
    const serializer = new ClassSerializerInterceptor(new Reflector());
    for (const interceptors of [[], [envelope], [envelope, serializer]]) {
      const { response } = await serve(handler, ...interceptors);
      expect(await response.text()).toBe(LINES);
    }
  });

  test("a generator keeps its reply's status, its text and its bytes", async () => {
    const { response } = await serve(() =>
      ok(reply(yielding("a", Buffer.from("b")), { status: 202 })),
    );
    expect([response.status, await response.text()]).toEqual([202, "ab"]);
  });

  test("an error inside an item is withheld", async () => {
    const { response } = await serve(() => ok(yielding({ reason: down })));
    const text = await response.text();
    expect(JSON.parse(text)).toMatchObject({ reason: { status: 503 } });
    expect(text).not.toContain("secret");
  });

  test("a failure that comes first is the answer", async () => {
    const { response } = await serve(() => yielding(err(new OutOfStock({ left: 2 }))));
    expect([response.status, await response.text()]).toEqual([
      409,
      expect.stringContaining("Only 2 left"),
    ]);
  });

  test("a later failure breaks the response, is logged and ends the generator", async () => {
    let fail;
    let isEnded = false;
    const failure = new Promise((resolve) => (fail = resolve));
    const { response, logs } = await serve(async function* () {
      try {
        yield* [ok(1), failure, ok(2)];
      } finally {
        isEnded = true;
      }
    });
    fail(err(down));
    await expect(response.text()).rejects.toThrow("terminated");
    expect(logs).toContainEqual(expect.stringContaining("secret"));
    expect(isEnded).toBe(true);
  });
});
