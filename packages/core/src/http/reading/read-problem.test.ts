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
  ["plain text", " Plain text\n", { detail: "Plain text" }],
  ["long text", "x".repeat(600), { detail: "x".repeat(500) }],
  [
    "a list of messages",
    { message: ["a is needed", 7, "b is needed"] },
    { detail: "a is needed; b is needed" },
  ],
  [
    "an OAuth error",
    { error: "invalid_grant", error_description: "Expired" },
    { title: "invalid_grant", detail: "Expired" },
  ],
  [
    "a nested error",
    { error: { code: "BadOrder", message: "Bad order" } },
    { code: "BadOrder", detail: "Bad order" },
  ],
])("finds the message in %s", (_, body, expected) => {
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

test.each([
  [
    { email: ["Taken"], address: { zip: ["Required", "Too short"] } },
    ["email: Taken", "address.zip: Required", "address.zip: Too short"],
  ],
  [{ title: ["Blank"], message: ["Blank"] }, ["title: Blank", "message: Blank"]],
  [{ non_field_errors: ["Mismatch"] }, [": Mismatch"]],
  [{ lines: [{}, { sku: ["Unknown"] }] }, ["lines.1.sku: Unknown"]],
  [[{}, { sku: ["Unknown"] }], ["1.sku: Unknown"]],
  [{ errors: { address: { zip: ["Required"] } } }, ["address.zip: Required"]],
  [{ errors: { email: [{ message: "Taken", code: "unique" }] } }, ["email: Taken"]],
  [{ errors: ["Wrong"], warnings: [] }, [": Wrong"]],
  [{ errors: ["Wrong"], warnings: ["Old"] }, [": Wrong"]],
  [{ errors: { email: ["Taken"] }, full_messages: ["Email is taken"] }, ["email: Taken"]],
  [{ error: ["Wrong"] }, [": Wrong"]],
  [{ message: "No such colour", allowed: ["red"] }, []],
])("reads messages by field: %j", (body, expected) => {
  const { issues } = read(body);
  expect(issues.map(({ path, message }) => `${path.join(".")}: ${message}`)).toEqual(expected);
});

test("takes lists of text for fields only at a status that refuses input", () => {
  const issuesAt = (status) => fromProblem({ allow: ["GET"] }, { status }).data.issues.length;
  expect([400, 409, 422, 405, 500].map(issuesAt)).toEqual([1, 1, 1, 0, 0]);
});

test("messages by field cannot multiply the size of a body", () => {
  const many = Array(1001).fill("a");
  expect(read({ a: many }).issues).toHaveLength(1000);
  expect(read({ errors: { a: many } }).issues).toHaveLength(1000);
  expect(read({ errors: { ["a".repeat(255)]: ["a"] } }).issues).toHaveLength(1);
  expect(read({ errors: { ["a".repeat(257)]: many } }).issues).toEqual([]);
  const deep = JSON.parse("[".repeat(50_000) + "]".repeat(50_000));
  expect(read({ errors: { __all__: deep } }).issues).toEqual([]);
});

test("fields past the last issue that is kept cost nothing", () => {
  const late = {
    get message() {
      return expect.unreachable();
    },
  };
  const body = { title: "Invalid", errors: { a: Array(1000).fill("a"), late } };
  expect(read(body).issues).toHaveLength(1000);
});

const violations = [
  { "@type": "google.rpc.ErrorInfo", reason: "BAD_USER" },
  { fieldViolations: [{ field: "user.emails[0]", description: "Wrong" }] },
];

test.each([
  ["Google", { error: { code: 400, message: "Bad", details: violations } }, ["user", "emails", 0]],
  ["a gRPC gateway", { code: 3, message: "Bad", details: violations }, ["user", "emails", 0]],
  [
    "Google's older APIs",
    { error: { errors: [{ message: "Wrong", locationType: "parameter", location: "q" }] } },
    ["q"],
  ],
  ["Stripe", { error: { message: "Wrong", param: "card[number]" } }, ["card", "number"]],
  ["PayPal", { details: [{ field: "/units/0", description: "Wrong" }, "Other"] }, ["units", 0]],
  ["Kubernetes", { details: { causes: [{ field: "spec.a", message: "Wrong" }] } }, ["spec", "a"]],
  ["AWS", { fieldList: [{ name: "a", message: "Wrong" }] }, ["a"]],
  ["Salesforce", [{ message: "Wrong", errorCode: "BAD", fields: ["Email"] }], ["Email"]],
  ["Shopify", { errors: [{ field: ["input", "a"], message: "Wrong" }] }, ["input", "a"]],
  ["JSON:API", { errors: [{ detail: "Wrong", source: { parameter: "sort" } }] }, ["sort"]],
  ["Symfony", { violations: [{ propertyPath: "a.b", title: "Wrong" }] }, ["a", "b"]],
  ["FluentValidation", [{ propertyName: "Email", errorMessage: "Wrong" }], ["Email"]],
])("finds the field that %s names", (_name, body, path) => {
  expect(read(body).issues).toMatchObject([{ path, message: "Wrong" }]);
});

test("an error's own name and path are no field", () => {
  expect(read({ error: { name: "NotFound", path: "/a", message: "Wrong" } }).issues).toEqual([]);
});

test.each([
  [{ success: false, errors: [{ code: 1003, message: "Bad zone" }] }, "Bad zone"],
  [{ errors: [{ message: "No user", path: ["user"] }, { message: "Nor b" }] }, "No user; Nor b"],
  [{ errors: ["a", "b", "c", "d"] }, "a; b; c"],
  [{ title: "Invalid", errors: [{ message: "Other" }] }, "Invalid"],
  [{ errorMessages: ["No such issue"], errors: {} }, "No such issue"],
  [{ Message: "Denied" }, "Denied"],
  [{ errors: "Invalid API key or access token" }, "Invalid API key or access token"],
  [{ email: ["is taken"] }, "Bad Request"],
])("%j has the message %j", (body, message) => {
  expect(fromProblem(body, { status: 400 }).message).toBe(`HTTP 400: ${message}`);
});

test.each([
  [
    "plain elements",
    "<Error><Code>Denied</Code><Message>Key is disabled</Message></Error>",
    "Key is disabled",
  ],
  [
    "prefixes and entities",
    '<?xml version="1.0"?>\n<m:error><m:code>Denied</m:code><m:message lang="en">\n a &lt; b &amp;amp; &#233;&#x1F600; &nope;</m:message></m:error>',
    "a < b &amp; é😀 &nope;",
  ],
  [
    "CDATA",
    "<Fault><faultcode>Denied</faultcode><faultstring><![CDATA[a <b>]]></faultstring>",
    "a <b>",
  ],
])("reads XML with %s", (_, body, detail) => {
  expect(read(body).problem).toEqual({ ...blank, code: "Denied", detail });
});

test.each(["<html><code>a</code><message>b</message>", "<p><code>a</code></p>"])(
  "%s is a page and no error",
  (body) => expect(read(body).problem).toEqual(blank),
);

test("keeps the body as it was sent, on copies too, and out of sight", () => {
  const body = { code: 21211, status: "bad", detail: { why: "unseen" } };
  const error = fromProblem(body, { status: 400 }).withContext({ a: 1 }).withCause("b");
  expect([error.responseStatus, error.responseBody]).toEqual([400, body]);
  expect([...error.responseHeaders]).toEqual([]);
  expect(JSON.stringify([error, Object.getOwnPropertyDescriptors(error)])).not.toContain("unseen");
});
