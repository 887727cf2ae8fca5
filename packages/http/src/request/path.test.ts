import { expect, test } from "vitest";
import { onBothTransports } from "../../test/transports.js";

onBothTransports(({ connect, start }) => {
  test.each([
    ["/v:version/jobs", { version: 2 }, "/v2/jobs"],
    ["/users/{id}", { id: "a/b" }, "/users/a%2Fb"],
    ["/{user-id}/{file}.{ext}", { "user-id": 1, file: "{ext}", ext: "md" }, "/1/%7Bext%7D.md"],
    ["/:org/{id}", { org: "a", id: 1 }, "/a/1"],
    ["/jobs/{cancel}:cancel", { cancel: 1 }, "/jobs/1:cancel"],
    ["/:id/books:batchGet", { id: 1 }, "/1/books:batchGet"],
    ["/a?q={q}&p=:p&fields=b{c}&t=x:p", { q: "&", p: 2 }, "/a?q=%26&p=2&fields=b{c}&t=x:p"],
    ["/a//:id/", { id: 1 }, "/a//1/"],
  ])("fills %s", async (path, params, sent) => {
    const { api, requests } = await start();
    await api.get(path, { params }).unwrap();
    expect(requests[0].url).toBe(sent);
  });

  test.each([
    ["no params", "/files/{3F2504E0}", undefined, "/files/%7B3F2504E0%7D"],
    ["empty params", "/files/{3F2504E0}", {}, "/files/%7B3F2504E0%7D"],
    ["params for a colon", "/{3F2504E0}/:id", { id: 1 }, "/%7B3F2504E0%7D/1"],
  ])("braces are text in a call with %s", async (_name, path, params, sent) => {
    const { api, url, requests } = await start();
    await api.get(path, { params }).unwrap();
    await connect()
      .get(url + path, { params })
      .unwrap();
    expect(requests.map((request) => request.url)).toEqual([sent, sent]);
  });

  test.each([
    ["/{org}/{id}", { org: 1 }, /has the parameter \{id\}/],
    ["/:org/{id}", { id: 1 }, /has the parameter :org/],
    ["/users/{id}", { ID: 1 }, /has the parameter \{id\}/],
    ["/users/{id}/x", { id: ".." }, /parameter \{id\} is empty/],
    ["{id}", { id: "" }, /parameter \{id\} is empty/],
    [":a/x", { a: "" }, /parameter :a is empty/],
    ["/x/%{a}", { a: "2E" }, /parameter %\{a\} is empty/],
    ["/{a}{b}", { a: ".", b: "." }, /parameter \{a\}\{b\} is empty/],
  ])("refuses %s with %j", async (path, params, message) => {
    const { api, url, requests } = await start();
    expect((await api.get(path, { params }).unwrapErr()).message).toMatch(message);
    const full = `${url}/${path.replace(/^\//, "")}`;
    const error = await connect().get(full, { params }).unwrapErr();
    expect([error.message, error.context.url]).toEqual([expect.stringMatching(message), full]);
    expect(requests).toEqual([]);
  });
});
