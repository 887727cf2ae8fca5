import { readFile } from "node:fs/promises";
import { ok } from "@turnout/core";
import { paginate } from "@turnout/http";
import { createOpenApiClient } from "@turnout/http/openapi";
import openapiTS, { astToString } from "openapi-typescript";
import { expect, test } from "vitest";
import { collect } from "../../test/collect.js";
import { repeating } from "../../test/policies.js";
import { answer, inTurn } from "../../test/servers.js";
import { onBothTransports } from "../../test/transports.js";

const fixture = (name) => new URL(`../../test/openapi/${name}`, import.meta.url);

test("the types under test are those that openapi-typescript generates", async () => {
  const unformatted = (code) => code.replace(/\/\*[^]*?\*\/|[\s;]/g, "");
  const generated = astToString(await openapiTS(fixture("aspnet.json")));
  expect(unformatted(await readFile(fixture("aspnet.d.ts"), "utf8"))).toBe(unformatted(generated));
});

test("refuses what is not a client", () => {
  expect(() => createOpenApiClient({ baseUrl: "http://127.0.0.1" })).toThrow(/takes a client/);
});

onBothTransports(({ start }) => {
  test("paginate follows an operation's links, and a 304 is no page", async () => {
    const page = (items, next) => answer(200, items, { link: `<${next}>; rel=next` });
    const { api, requests } = await start(inTurn(page([1], "/b"), page([2], "/c"), answer(304)));
    const pages = paginate(createOpenApiClient(api), "/{org}/repos", { params: { org: "a" } });
    const [first, second, last] = await collect(pages);
    expect([first, second, last.unwrapErr().responseStatus]).toEqual([ok([1]), ok([2]), 304]);
    expect(requests.map(({ url }) => url)).toEqual(["/a/repos", "/b", "/c"]);
  });

  test("sends each method with its inputs, under the client's policy", async () => {
    const { api, requests } = await start(inTurn(answer(503), answer(200, { id: 7 })), {
      policy: repeating(2),
    });
    const shop = createOpenApiClient(api);
    const options = {
      params: { id: 7 },
      query: { Status: ["Open", "Paid"] },
      headers: { "X-Count": 1 },
    };
    expect(await shop.get("/api/Orders/{id}", options)).toBeOk({ id: 7 });
    expect(requests.splice(1)[0]).toMatchObject({
      url: "/api/Orders/7?Status=Open&Status=Paid",
      headers: { "x-count": "1" },
    });

    const verbs = ["post", "put", "patch", "delete", "head", "options"];
    for (const verb of verbs) await shop[verb]("/api/Orders").unwrap();
    expect(requests.slice(1).map(({ method }) => method.toLowerCase())).toEqual(verbs);
  });

  test("a failure has its status and its body, and a 304 is one", async () => {
    const { api } = await start(inTurn(answer(409, { left: 2 }), answer(304), answer(200, [])));
    const list = () => createOpenApiClient(api).get("/api/Orders", { withResponse: true });
    expect(await list().unwrapErr()).toMatchObject({
      responseStatus: 409,
      responseBody: { left: 2 },
    });
    expect((await list().unwrapErr()).responseStatus).toBe(304);
    expect(await list().unwrap()).toMatchObject({ value: [], status: 200 });
  });
});
