import { InvalidRequestError } from "@turnout/http";
import { expect, test } from "vitest";
import { serve } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

onBothTransports(({ connect, start }) => {
  test.each([
    ["/v1", "orders", "/v1/orders"],
    ["/v1", "/orders", "/v1/orders"],
    ["/v1/", "orders", "/v1/orders"],
    ["/v1/", "/orders/", "/v1/orders/"],
    ["/v1", "", "/v1"],
    ["/v1/", "", "/v1/"],
    ["", "/", "/"],

    ["/v1?version=2", "/orders?open=1#top", "/v1/orders?version=2&open=1"],
    ["/v1", "/books:batchGet", "/v1/books:batchGet"],
  ])("joins the base %j and the path %j", async (base, path, sent) => {
    const { url, requests } = await serve();
    await connect(url + base).get(path);
    expect(requests[0].url).toBe(sent);
  });

  test("a path that looks like a host stays a path", async () => {
    const { api, requests } = await start();
    const { host } = new URL((await serve()).url);
    await api.get(`//${host}/orders`);
    expect(requests[0].url).toBe(`/${host}/orders`);
  });

  test.each([
    "a/b",
    "../admin",
    "a?b=c#d",
    "%2e%2e",
    "...",
    "a\\b",
    "$&",
    ":id",
    "ü 😀+",
    "a\r\nb",
  ])("keeps %j as text in a path and in a query", async (text) => {
    const { api, requests, url } = await start();
    await api.get("/files/:name/meta", { params: { name: text }, query: { [text]: text } });
    const sent = new URL(requests[0].url, url);
    expect(sent.pathname.split("/").map(decodeURIComponent)).toEqual(["", "files", text, "meta"]);
    expect([...sent.searchParams]).toEqual([[text, text]]);
  });

  test.each(["..", ".", "", undefined, NaN, {}, "\ud800"])(
    "refuses the path parameter %j",
    async (id) => {
      const { api, requests } = await start();
      const error = await api.delete("/users/:id/sessions", { params: { id } }).unwrapErr();
      expect(error).toBeInstanceOf(InvalidRequestError);
      expect(error.message).toMatch(/[:.]id/);
      expect(requests).toEqual([]);
    },
  );

  test("names a parameter that has no value", async () => {
    const { api } = await start();
    const error = await api.get("/users/:constructor").unwrapErr();
    expect(error.message).toBe("The path has the parameter :constructor. Give its value in params");
  });

  test("fills several parameters in one segment", async () => {
    const { api, requests } = await start();
    await api.get("/:name.:ext/:id:archive", { params: { name: "a", ext: "pdf", id: 7n } });
    expect(requests[0].url).toBe("/a.pdf/7:archive");
  });

  test("writes each type of query value", async () => {
    const { api, requests } = await start();
    const query = { a: [1, 2], b: false, c: "", d: undefined, e: null, f: new Date(0), g: ".." };
    await api.get("/", { query });
    await api.get("/?x=1", { query: new URLSearchParams({ y: "a&b" }) });
    expect(requests.map(({ url }) => url)).toEqual([
      "/?a=1&a=2&b=false&c=&f=1970-01-01T00%3A00%3A00.000Z&g=..",
      "/?x=1&y=a%26b",
    ]);
  });

  test("refuses an object as a query value", async () => {
    const { api } = await start();
    const error = await api.get("/", { query: { filter: { open: true } } }).unwrapErr();
    expect(error.message).toMatch(/^query.filter must be a string/);
  });

  test("takes a full URL as it is, without a base URL", async () => {
    const { url, requests } = await serve();
    await connect().get(new URL(`${url}/pages/:next?after=7`));
    await connect().get(`${url}/pages/:page`, { params: { page: 2 } });
    expect(requests.map((request) => request.url)).toEqual(["/pages/:next?after=7", "/pages/2"]);
  });

  test.each(["/orders", "data://text/plain,1", "http://", undefined])(
    "refuses the URL %j",
    async (url) => {
      expect((await connect().get(url).unwrapErr()).data.reason).toBe("url");
    },
  );
});
