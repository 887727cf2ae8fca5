import { err, ok, UnavailableError } from "@turnout/core";
import { expect, test, vi } from "vitest";
import { answer, serve } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const accepting =
  (token) =>
  (response, { headers }) =>
    answer(headers.authorization === `Bearer ${token}` ? 200 : 401, {})(response);
const tokensOf = (requests) => requests.map(({ headers }) => headers.authorization);

onBothTransports(({ connect, start }) => {
  test("sends a fixed token, which a derived client or a call can replace or remove", async () => {
    const { api, requests } = await start(undefined, { auth: { bearer: "one\n" } });
    await api.get("/");
    await api.extend({ auth: { bearer: () => "two" } }).get("/");
    await api.get("/", { headers: { Authorization: "Custom three" } });
    await api.extend({ headers: { authorization: undefined } }).get("/");
    expect(tokensOf(requests)).toEqual(["Bearer one", "Bearer two", "Custom three", undefined]);
  });

  test("sends a URL's credentials as Basic authentication", async () => {
    const { url, requests } = await serve();
    await connect(url.replace("//", "//zoë:p%40ss@")).get("/").unwrap();
    expect(tokensOf(requests)).toEqual([`Basic ${Buffer.from("zoë:p@ss").toString("base64")}`]);
  });

  test("sends the client's credentials only to its own origin", async () => {
    const bearer = vi.fn(() => "token");
    const headers = { "x-api-key": "key", "user-agent": "shop" };
    const { api, url, requests } = await start(undefined, { auth: { bearer }, headers });
    const other = await serve();
    await api.get(other.url, { headers: { "x-own": "1" } });
    await api.extend({ baseUrl: other.url, headers: { "x-own": "1" } }).get("/");
    expect(bearer).not.toHaveBeenCalled();
    await api.get(url);

    expect(other.requests).toHaveLength(2);
    for (const request of other.requests) {
      expect(request.headers).toMatchObject({ "user-agent": "shop", "x-own": "1" });
      expect(request.headers).not.toHaveProperty("x-api-key");
      expect(request.headers).not.toHaveProperty("authorization");
    }
    expect(requests[0].headers).toMatchObject({ ...headers, authorization: "Bearer token" });
  });

  test("asks a provider before each request, and fails with its error", async () => {
    const down = new UnavailableError();
    const tokens = ["a", ok("b"), err(down), undefined];
    const { api, requests } = await start(undefined, {
      auth: { bearer: async () => tokens.shift() },
    });
    await api.get("/");
    await api.get("/");
    expect(await api.get("/").unwrapErr()).toBe(down);
    expect((await api.get("/").unwrapErr()).message).toMatch(/token is missing/);
    expect(tokensOf(requests)).toEqual(["Bearer a", "Bearer b"]);
  });

  test("concurrent 401s cause one refresh and one replay each", async () => {
    const refresh = vi.fn(async () => "new");
    const { api, requests } = await start(accepting("new"), { auth: { bearer: "old", refresh } });
    await Promise.all(Array.from({ length: 20 }, (_, json) => api.post("/", { json }).unwrap()));
    expect(refresh.mock.calls).toEqual([["old"]]);
    expect(requests).toHaveLength(40);
    expect(requests.filter(({ text }) => text === "7")).toHaveLength(2);

    await api.extend({}).get("/").unwrap();
    expect(requests).toHaveLength(41);
  });

  test("a 401 that arrives after the refresh does not cause another", async () => {
    const refresh = vi.fn(() => "new");
    let answerLate;
    const { api } = await start(
      (response, request) => {
        const respond = () => accepting("new")(response, request);
        if (answerLate) respond();
        else answerLate = respond;
      },
      { auth: { bearer: "old", refresh } },
    );
    const late = api.get("/");
    await vi.waitUntil(() => answerLate, 20_000);
    await api.get("/").unwrap();
    answerLate();
    await late.unwrap();
    expect(refresh).toHaveBeenCalledOnce();
  });

  test("keeps the refreshes of different tokens apart", async () => {
    const users = ["ann", "bob"];
    const { api } = await start(
      (response, { headers }) =>
        answer(headers.authorization.endsWith("2") ? 200 : 401, [headers.authorization])(response),
      { auth: { bearer: () => users.shift(), refresh: async (rejected) => `${rejected}2` } },
    );
    expect(await Promise.all([api.get("/").unwrap(), api.get("/").unwrap()])).toEqual([
      ["Bearer ann2"],
      ["Bearer bob2"],
    ]);
  });

  test("replays only once, and not at all without refresh", async () => {
    const { api, requests } = await start(answer(401), { auth: { bearer: () => "a" } });
    expect((await api.get("/").unwrapErr()).kind).toBe("unauthorized");
    const refreshing = api.extend({ auth: { bearer: "b", refresh: () => "c" } });
    expect((await refreshing.get("/").unwrapErr()).kind).toBe("unauthorized");
    expect(tokensOf(requests)).toEqual(["Bearer a", "Bearer b", "Bearer c"]);
  });

  test("tries again after a refresh that failed, threw or hung", async ({ onTestFinished }) => {
    const down = new UnavailableError();
    const refresh = vi
      .fn(() => "new")
      .mockReturnValueOnce(err(down))
      .mockRejectedValueOnce(new Error("bug"))
      .mockReturnValueOnce(new Promise(() => {}));
    const { api } = await start(accepting("new"), { auth: { bearer: "old", refresh } });
    expect(await api.get("/").unwrapErr()).toBe(down);
    await expect(api.get("/")).rejects.toThrow("bug");

    vi.useFakeTimers({ toFake: ["performance"] });
    onTestFinished(() => vi.useRealTimers());
    const controller = new AbortController();
    const hung = api.get("/", { signal: controller.signal });
    await vi.waitUntil(() => refresh.mock.calls.length === 3, 20_000);
    controller.abort();
    expect((await hung.unwrapErr()).code).toBe("Cancelled");
    vi.advanceTimersByTime(30_000);
    await api.get("/").unwrap();
  });

  test("does not replay a stream, but has the new token for the next call", async () => {
    const { api, requests } = await start(accepting("new"), {
      auth: { bearer: "old", refresh: () => "new" },
    });
    const upload = () => api.put("/", { body: new Blob(["abc"]).stream() });
    expect((await upload().unwrapErr()).data.status).toBe(401);
    await upload().unwrap();
    expect(tokensOf(requests)).toEqual(["Bearer old", "Bearer new"]);
  });

  test("does not refresh for a 401 from another origin", async () => {
    const refresh = vi.fn();
    const other = await serve(answer(401));
    const { api } = await start(answer(302, "", { location: other.url }), {
      auth: { bearer: "a", refresh },
    });
    expect((await api.get("/").unwrapErr()).data.status).toBe(401);
    expect(refresh).not.toHaveBeenCalled();
  });
});
