import { Readable } from "node:stream";
import { createContractClient, defineContract, media } from "@turnout/endpoints";
import { createClient } from "@turnout/http";
import { createClient as createMiniClient } from "@turnout/http/mini";
import { expect, test } from "vitest";
import { z } from "zod";

const baseUrl = "http://127.0.0.1";
const clock = defineContract({
  endpoints: {
    now: { method: "GET", path: "/now", output: z.int() },
    ticks: { method: "GET", path: "/ticks", output: media.events(z.int()) },
  },
});

test("a contract's events resume from the last id", async () => {
  const fetch = async (_url, { headers }) => {
    const tick = Number(headers["last-event-id"] ?? 0) + 1;
    const init = { headers: { "content-type": "text/event-stream" } };
    return tick > 2
      ? new Response(null, { status: 204 })
      : new Response(`retry: 1\nid: ${tick}\ndata: ${tick}\n\n`, init);
  };
  const { ticks } = createContractClient(clock, createClient({ baseUrl, fetch }));
  const events = await Readable.from(await ticks({ reconnect: true }).unwrap()).toArray();
  expect(events.map((event) => event.unwrap().data)).toEqual([1, 2]);
});

test("the mini client makes a contract's JSON calls, and refuses its events", async () => {
  const http = createMiniClient({ baseUrl, fetch: async () => Response.json(7) });
  const { now, ticks } = createContractClient(clock, http);
  expect(await now()).toBeOk(7);
  expect(await ticks()).toBeErr({ code: "Http.InvalidRequest" });
});
