import { fromProblem } from "@turnout/core/http";
import { expect, test } from "vitest";

const read = (body) => fromProblem(body, { status: 400 }).data;
const blank = { type: "about:blank", title: "Bad Request", status: 400 };

test("the HTTP status wins over the body's, which wins over 500", () => {
  const statusOf = (...args) => fromProblem(...args).data.problem.status;
  expect(statusOf({ status: 404 }, { status: 409 })).toBe(409);
  expect(
    [{ status: 404 }, { statusCode: 410 }, { status: "404" }, { status: 200 }].map((body) =>
      statusOf(body),
    ),
  ).toEqual([404, 410, 500, 500]);
});

test("ignores members of the wrong type, and keeps the ones it does not know", () => {
  const wrong = {
    type: 1,
    title: [],
    detail: {},
    instance: 1,
    code: 1,
    errors: 1,
    traceId: 1,
    errorsOmitted: "1",
  };
  expect(read({ ...wrong, balance: { left: 30 } }).problem).toEqual({
    ...blank,
    balance: { left: 30 },
  });
});

test("a member named __proto__ stays a member", () => {
  const { problem } = read(JSON.parse('{"__proto__":{"code":"Forged"}}'));
  expect(problem.code).toBeUndefined();
  expect(Object.getPrototypeOf(problem)).toBe(Object.prototype);
});

test.each([undefined, null, 7, "", " <html>Oops</html>", []])("%j says nothing", (body) => {
  expect(read(body)).toEqual({ status: 400, problem: blank, issues: [] });
});

test.each([
  [" Plain text\n", { detail: "Plain text" }],
  ["x".repeat(600), { detail: "x".repeat(500) }],
  [{ message: ["a is needed", 7, "b is needed"] }, { detail: "a is needed; b is needed" }],
  [
    { error: "invalid_grant", error_description: "Expired" },
    { title: "invalid_grant", detail: "Expired" },
  ],
  [
    { error: { code: "BadOrder", message: "Bad order" } },
    { code: "BadOrder", detail: "Bad order" },
  ],
])("finds the message: %#", (body, expected) => {
  expect(read(body).problem).toMatchObject(expected);
});

test.each([
  ["a list of messages", { message: ["Wrong"] }, []],
  ["a bare list", [{ path: ["a", 0], message: "Wrong" }], ["a", 0]],
  ["one message by field", { errors: { "a[0].b": "Wrong" } }, ["a", 0, "b"]],
  ["the root of a JSON path", { errors: { $: ["Wrong"] } }, []],
  ["JSON:API", { errors: [{ title: "Wrong", source: { pointer: "/a/0" } }] }, ["a", 0]],
  ["Ajv", { errors: [{ instancePath: "/a~01", message: "Wrong" }] }, ["a~1"]],
  ["a broken percent-escape", { errors: [{ pointer: "#/100%", detail: "Wrong" }] }, ["100%"]],
  ["a key with a leading zero", { errors: [{ pointer: "#/007", detail: "Wrong" }] }, ["007"]],
  ["FastAPI", { detail: [{ loc: ["query", "page"], msg: "Wrong" }] }, ["page"]],
  ["Spring Boot", { errors: [{ field: "a", defaultMessage: "Wrong" }, null, {}] }, ["a"]],
  ["GitHub", { errors: [{ resource: "Issue", field: "a", code: "Wrong" }] }, ["a"]],
])("finds the issue in %s", (_name, body, path) => {
  expect(read(body).issues).toMatchObject([{ path, message: "Wrong" }]);
});

test("lists the issues in the problem in Turnout's own form", () => {
  expect(read({ errors: { "a/b[1]": ["Wrong"] } }).problem.errors).toEqual([
    { pointer: "#/a~1b/1", detail: "Wrong" },
  ]);
});
