import { ok } from "@turnout/core";
import { paginate } from "@turnout/http";
import { expect, test } from "vitest";
import { z } from "zod";
import { collect } from "../../test/collect.js";
import { answer, inTurn, serve } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";
import { findNextLink } from "./link-header.js";

const page = (body, next) => answer(200, body, next ? { link: `<${next}>; rel="next"` } : {});
const urlsOf = (requests) => requests.map(({ url }) => url);
const byCursor = ({ cursor }) => cursor && { query: { cursor } };

onBothTransports(({ connect, start }) => {
  test("follows links from where each page came from, and checks each page", async () => {
    const { api, requests } = await start(
      inTurn(
        answer(302, "", { location: "/v2/a" }),
        page(["1"], "b/:c?page=2"),
        page(["2"], "?page=3"),
        page(["3"]),
      ),
    );
    const options = { params: { id: "a" }, query: { size: 1 }, schema: z.array(z.coerce.number()) };
    expect(await collect(paginate(api, "/{id}", options))).toEqual([ok([1]), ok([2]), ok([3])]);
    expect(urlsOf(requests)).toEqual(["/a?size=1", "/v2/a", "/v2/b/:c?page=2", "/v2/b/:c?page=3"]);
  });

  test.each([
    ["/a", { size: 2 }],
    ["/a", new URLSearchParams("size=2")],
    ["/a?size=2&cursor=0", undefined],
  ])("follows a cursor from %s with %o", async (path, query) => {
    const { api, requests } = await start(
      inTurn(page({ cursor: "x y" }), page({ cursor: "z" }), page({ cursor: null })),
    );
    expect(await collect(paginate(api, path, { query, next: byCursor }))).toHaveLength(3);
    expect(urlsOf(requests).slice(1)).toEqual(["/a?size=2&cursor=x%20y", "/a?size=2&cursor=z"]);
  });

  test("follows a cursor in a POST's body, and a link in a page's", async () => {
    const { api, requests } = await start(
      inTurn(page({ json: { after: 1 } }), page({ url: "/b" }), page(false)),
    );
    const options = { method: "POST", json: { q: "a" }, next: (body) => body, withResponse: true };
    const pages = await collect(paginate(api, "/a", options));
    expect(pages.map(({ value }) => value.status)).toEqual([200, 200, 200]);
    expect(requests.map(({ url, text }) => url + text)).toEqual([
      '/a{"q":"a"}',
      '/a{"q":"a","after":1}',
      '/b{"q":"a","after":1}',
    ]);
  });

  test("asks for a page only when the reader does, and starts afresh for each loop", async () => {
    const { api, requests } = await start(page([], "/b"));
    const pages = paginate(api, "/a");
    for await (const first of pages) if (first.ok) break;
    for await (const first of pages) if (first.ok) break;
    expect(urlsOf(requests)).toEqual(["/a", "/a"]);
  });

  test.each([
    ["a failure", inTurn(page([], "/b"), answer(500)), {}, 1, /^HTTP 500/],
    ["a link to itself", page([], "/a"), {}, 1, /already read/],
    [
      "a circle of links",
      inTurn(page([], "/b"), page([], "/c"), page([], "/b")),
      {},
      3,
      /already read/,
    ],
    ["a cursor that stays", page({ cursor: "x" }), { next: byCursor }, 2, /already read/],
    [
      "no end",
      (response, _, count) => page([], `/${count}`)(response),
      { maxPages: 3 },
      3,
      /more than 3 pages/,
    ],
    ["a link that is not HTTP", page([], "data:,1"), {}, 1, /not an http/],
    [
      "a link with only a user name",
      (response, { headers }) => page([], `http://a@${headers.host}/b`)(response),
      {},
      1,
      /without credentials/,
    ],
    [
      "a link with only a password",
      (response, { headers }) => page([], `http://:b@${headers.host}/b`)(response),
      {},
      1,
      /without credentials/,
    ],
    ["a link with a password", page([], "http://a:b@127.0.0.1/"), {}, 1, /without credentials/],
    [
      "a bare cursor",
      page({ cursor: "x" }),
      { next: ({ cursor }) => cursor },
      0,
      /next must return/,
    ],
    [
      "a cursor outside query",
      page({ cursor: "x" }),
      { next: (body) => body },
      0,
      /next must return/,
    ],
    ["a bare URL", page([]), { next: (_, { url }) => new URL("/b", url) }, 0, /next must return/],
    [
      "a query that is not a plain object",
      page([]),
      { next: () => ({ query: new URLSearchParams("cursor=x") }) },
      0,
      /next must return/,
    ],
    ["an async next", page([]), { next: async () => {} }, 0, /next must return/],
    ["a bad maxPages", page([]), { maxPages: 0 }, 0, /maxPages must be/],
    ["a bad next", page([]), { next: "cursor" }, 0, /next must be a function/],
    ["a stream", page([]), { as: "stream" }, 0, /read as json, text or bytes/],
    ["optional", page([]), { optional: true }, 0, /does not take optional/],
  ])("ends with an error at %s", async (_name, respond, options, count, message) => {
    const pages = await collect(paginate((await start(respond)).api, "/a", options));
    expect(pages.pop().unwrapErr().message).toMatch(message);
    expect(pages.map((result) => result.ok)).toEqual(Array(count).fill(true));
  });

  test.each([{ url: null }, { query: { cursor: "" } }, { json: { after: null } }])(
    "ends where next gives %j",
    async (last) => {
      const { api } = await start(inTurn(page({ query: { offset: 0 } }), page(last)));
      const pages = await collect(paginate(api, "/a", { next: (body) => body }));
      expect(pages.map((result) => result.ok)).toEqual([true, true]);
    },
  );

  test.each([
    ["a link back to a page", "redirect", page([], "/a"), {}],
    ["a link with credentials", "redirect", page([], "http://a:b@127.0.0.1/"), {}],
    ["maxPages, as text,", "too-large", page([], "/b"), { maxPages: 1, as: "text" }],
    ["maxPages, as bytes,", "too-large", page([], "/b"), { maxPages: 1, as: "bytes" }],
  ])("a list that stops at %s has the reason %s", async (_, reason, respond, options) => {
    const pages = await collect(paginate((await start(respond)).api, "/a", options));
    expect(pages.at(-1).unwrapErr().data.reason).toBe(reason);
  });

  test("a BigInt cursor in the body tells one page from another", async () => {
    const { api } = await start(inTurn(page([1]), page([2]), page([])));
    const writeJson = ({ after }) => `{"after":${after}}`;
    const next = ([last]) => last && { json: { after: BigInt(last) } };
    const options = { method: "POST", json: { after: 0n }, writeJson, next };
    expect(await collect(paginate(api, "/a", options))).toEqual([ok([1]), ok([2]), ok([])]);
  });

  test("a list of exactly maxPages is whole", async () => {
    const { api } = await start(inTurn(page([1], "/b"), page([2])));
    expect(await collect(paginate(api, "/a", { maxPages: 2 }))).toEqual([ok([1]), ok([2])]);
  });

  const sign =
    (name) =>
    ({ headers }) =>
      headers.set(name, "secret");
  const ofClient = { headers: { "x-client": "secret" }, beforeSend: sign("x-client-hook") };
  const ofCall = { headers: { "x-call": "secret" }, beforeSend: sign("x-call-hook") };
  const secretsIn = ({ headers }) =>
    Object.keys(headers).filter((name) => name === "authorization" || headers[name] === "secret")
      .length;

  test.each([
    [
      "a base URL",
      (url) => paginate(connect(url, { ...ofClient, auth: { bearer: "t" } }), "/", ofCall),
    ],
    [
      "no base URL",
      (url) => paginate(connect(undefined, ofClient), url.replace("//", "//a:b@"), ofCall),
    ],
  ])("with %s, a link gets credentials only at the first origin", async (_name, list) => {
    const other = await serve(inTurn(page([], "/c"), (response) => page([], `${url}/d`)(response)));
    const { url, requests } = await serve(inTurn(page([], "/a"), page([], other.url), page([])));
    expect(await collect(list(url))).toEqual(Array(5).fill(ok([])));
    expect(requests.map(secretsIn)).toEqual([5, 5, 5]);
    expect(other.requests.map(secretsIn)).toEqual([0, 0]);
  });

  test("a redirect does not make another origin the first", async () => {
    const other = await serve(inTurn(page([], "/b"), page([])));
    const { api } = await start(answer(302, "", { location: other.url }), ofClient);
    expect(await collect(paginate(api, "/", ofCall))).toEqual([ok([]), ok([])]);
    expect(other.requests.map(secretsIn)).toEqual([0, 0]);
  });
});

test.each([
  ['</a>; rel="prev", </b?ids=1,2;3>; rel="next"', "/b?ids=1,2;3"],
  ["</a>;REL=Next,</b>;rel=next", "/a"],
  ['</a>; rel="last next"', "/a"],
  ['</a>; title="x; rel=next, </c>"; rel=prev, </b>; rel = next', "/b"],
  ['</a>; rel="next-archive"', undefined],
  [null, undefined],
])("the next link of %s", (header, target) => {
  expect(findNextLink(header)).toBe(target);
});
