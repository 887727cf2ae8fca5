import { bracketQuery, commaQuery, InvalidRequestError } from "@turnout/http";
import { expect, test } from "vitest";
import { onBothTransports } from "../../test/transports.js";

const values = { filter: { state: "open", none: null }, ids: [1, null, 2], empty: [] };
const cycle = {};
cycle.self = cycle;

onBothTransports(({ start }) => {
  test.each([
    [bracketQuery, "filter%5Bstate%5D=open&ids%5B%5D=1&ids%5B%5D=2"],
    [commaQuery, "filter%5Bstate%5D=open&ids=1,2"],
    [({ ids }) => `?ids=${ids.join("#")}`, "ids=1%23%232"],
    [({ filter }) => new URLSearchParams({ q: `is ${filter.state}` }), "q=is+open"],
  ])("writes a query and a form with %o", async (writeQuery, text) => {
    const { api, requests } = await start();
    await api.post("/", { query: values, form: values, writeQuery }).unwrap();
    await api.extend({ writeQuery }).extend({}).post("/", { query: values, form: values }).unwrap();
    for (const request of requests) expect(request).toMatchObject({ url: `/?${text}`, text });
  });

  test("sends a form as a browser would, and leaves a URLSearchParams as it is", async () => {
    const { api, requests } = await start();
    await api.post("/", { form: { a: ["é &", 2], b: undefined } }).unwrap();
    await api.post("/", { form: new URLSearchParams("a=1&a=2"), writeQuery: commaQuery }).unwrap();
    expect(requests.map(({ text }) => text)).toEqual(["a=%C3%A9%20%26&a=2", "a=1&a=2"]);
    expect(requests[0].headers["content-type"]).toMatch(/^application\/x-www-form-urlencoded/);
  });

  test.each([
    [{ form: { a: { b: 1 } } }, /^form.a must be .* set writeQuery$/],
    [{ form: new FormData() }, /form must be a plain object/],
    [{ form: {}, json: {} }, /neither with form/],
    [{ query: {}, writeQuery: () => 1 }, /writeQuery must return/],
    [{ query: cycle, writeQuery: bracketQuery }, /has a cycle/],
    [{ query: { a: { "b][admin": 1 } }, writeQuery: bracketQuery }, /holds a bracket/],
    [{ query: { a: new Map() }, writeQuery: commaQuery }, /^a must be a string/],
  ])("refuses %o", async (options, message) => {
    const { api, requests } = await start();
    const error = await api.post("/", options).unwrapErr();
    expect(error).toBeInstanceOf(InvalidRequestError);
    expect(error.message).toMatch(message);
    expect(error.data.reason === "body").toBe("form" in options);
    expect(requests).toEqual([]);
  });
});

test("numbers a list of objects, and keeps a value's own commas and brackets as text", () => {
  const text = bracketQuery({ lines: [{ sku: "A", at: new Date(0) }, { tags: ["b"] }] });
  expect(decodeURIComponent(text)).toBe(
    "lines[0][sku]=A&lines[0][at]=1970-01-01T00:00:00.000Z&lines[1][tags][]=b",
  );
  expect(commaQuery({ a: ["1,2", "&[3]"] })).toBe("a=1%2C2,%26%5B3%5D");
});

onBothTransports(({ connect, start }) => {
  test.each([
    ["values", { "ids[]": ["a", "b"] }, "ids[]=a&ids[]=b"],
    ["objects", { "lines[]": [{ sku: "A" }] }, "lines[0][sku]=A"],
  ])("bracketQuery keeps one pair of brackets on a list of %s", async (_name, query, sent) => {
    const { api, requests } = await start();
    await api.get("/", { query, writeQuery: bracketQuery }).unwrap();
    expect(decodeURIComponent(requests[0].url)).toBe(`/?${sent}`);
  });

  test("a call's value replaces the base URL's, and so does a derived client's", async () => {
    const { url, requests } = await start();
    const api = connect(`${url}?api%2Dversion=1&sig=a%2fb&tag=x&tag=y`);
    await api.get("/", { query: { "api-version": 2, sig: undefined } });
    await api.get("/?tag=z");
    await api.extend({ baseUrl: "/v2?tag=w" }).get("/a");
    expect(requests.map((request) => request.url)).toEqual([
      "/?sig=a%2fb&tag=x&tag=y&api-version=2",
      "/?api%2Dversion=1&sig=a%2fb&tag=z",
      "/v2/a?api%2Dversion=1&sig=a%2fb&tag=w",
    ]);
  });
});
