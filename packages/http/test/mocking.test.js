import { createClient } from "@turnout/http";
import { undiciTransport } from "@turnout/http/undici";
import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { describe, expect, onTestFinished, test } from "vitest";
import { answer, serve } from "./servers.js";

const MOCKS = {
  msw(url) {
    const server = setupServer(
      http.post(`${url}/echo`, async ({ request }) => HttpResponse.json(await request.json())),
      http.get(`${url}/busy`, () =>
        HttpResponse.json({ message: "Busy" }, { status: 429, headers: { "retry-after": "2" } }),
      ),
      http.get(`${url}/down`, () => HttpResponse.error()),
    );
    server.listen({ onUnhandledRequest: "error" });
    onTestFinished(() => server.close());
  },
  async nock(url) {
    const { default: nock } = await import("nock");
    if (!nock.isActive()) nock.activate();
    nock(url)
      .post("/echo")
      .reply(200, (_path, body) => body);
    nock(url).get("/busy").reply(429, { message: "Busy" }, { "retry-after": "2" });
    nock(url)
      .get("/down")
      .replyWithError(Object.assign(new Error("Reset"), { code: "ECONNRESET" }));
    onTestFinished(() => {
      nock.cleanAll();
      nock.restore();
    });
  },
};

describe.each(Object.entries(MOCKS))("%s", (_name, mock) => {
  test("answers a client on fetch, even one that was made before it", async () => {
    const { url, requests } = await serve();
    const api = createClient({ baseUrl: url });
    await mock(url);
    expect(await api.post("/echo", { json: { a: 1 } })).toBeOk({ a: 1 });
    expect(await api.get("/busy")).toBeErr({ message: "HTTP 429: Busy", retryAfterMs: 2000 });
    expect(await api.get("/down")).toBeErr({ code: "Http.Network", kind: "unavailable" });
    expect(requests).toEqual([]);
  });

  test("does not see the undici transport, until fetch takes its place", async () => {
    const { url } = await serve(answer(200, '"real"'));
    const api = createClient({ baseUrl: url, transport: undiciTransport() });
    await mock(url);
    expect(await api.post("/echo", { json: { a: 1 } })).toBeOk("real");
    expect(await api.extend({ fetch }).post("/echo", { json: { a: 1 } })).toBeOk({ a: 1 });
  });
});
