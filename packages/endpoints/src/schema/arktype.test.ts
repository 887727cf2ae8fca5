import { ok } from "@turnout/core";
import { defineContract } from "@turnout/endpoints";
import { toOpenApi } from "@turnout/endpoints/openapi";
import { type } from "arktype";
import { expect, test } from "vitest";
import { call, routeOf } from "../../test/call.js";

const query = type({ page: "number", since: "Date", "tags?": "string[]" });
const definition = { query, output: type({ users: type({ name: "string" }).array(), query }) };

test("an ArkType query is read by its types, and its output loses undeclared keys", async () => {
  const route = routeOf(definition, ({ query }) =>
    ok({ query, users: [{ name: "Ada", passwordHash: "x" }] }),
  );
  const { value } = await call(route, { url: "/?page=2&since=1970-01-01&tags=a" });
  expect(value.value).toEqual({
    users: [{ name: "Ada" }],
    query: { page: 2, since: new Date(0), tags: ["a"] },
  });
});

test("an ArkType date is a string in OpenAPI", () => {
  const contract = defineContract({ endpoints: { get: definition } });
  const { parameters } = toOpenApi(contract, { info: { title: "Users", version: "1" } }).paths["/"]
    .get;
  expect(parameters[1]).toMatchObject({
    name: "since",
    schema: { type: "string", format: "date-time" },
  });
});
