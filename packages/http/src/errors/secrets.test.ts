import { createClient } from "@turnout/http";
import { expect, test } from "vitest";

/** The problem of a call whose server answers with this body. */
async function problemOf(body, options, path = "/") {
  const fetch = async () => Response.json(body, { status: 400 });
  const api = createClient({ baseUrl: "http://127.0.0.1", fetch });
  return (await api.get(path, options).unwrapErr()).data.problem;
}

const detailOf = async (detail, ...call) => (await problemOf({ detail }, ...call)).detail;
const basic = (text) => ({ authorization: `Basic ${btoa(text)}` });

test.each([
  ...["access_token", "client_secret", "password", "pwd", "X-Amz-Credential", "Signature", "hmac"],
  ...["session", "jwt", "auth", "authorization", "apikey", "api_key", "accessKey", "key", "sig"],
])("the value of %s is a secret wherever it appears", async (name) => {
  expect(await detailOf("No hunter", { query: { [name]: "hunter" } })).toBe("No [redacted]");
  expect(await detailOf("No hunter", { headers: { [name]: "hunter" } })).toBe("No [redacted]");
});

test.each(["author", "keyword", "monkey", "design", "x-idempotency-key", "x-key-id"])(
  "the value of %s is not",
  async (name) => {
    const values = { [name]: "hunter" };
    expect(await detailOf("No hunter", { query: values, headers: values })).toBe("No hunter");
  },
);

test.each([
  ["a key header", { "x-shop-key": "hunter" }, "hunter", "[redacted]"],
  ["a short one", { "x-shop-key": "five5" }, "five5", "five5"],
  ["a scheme", { authorization: "Bearer  hunter" }, "Bearer hunter", "Bearer [redacted]"],
  ["cookies", { cookie: "a=hunter1; b=hunter2" }, "a=hunter1 hunter2", "a=[redacted] [redacted]"],
  [
    "a password",
    basic("annabel:hunter"),
    "annabel hunter annabel:hunter",
    "annabel [redacted] [redacted]",
  ],
  ["a key as the user", basic("hunter:"), `hunter ${btoa("hunter:")}`, "[redacted] [redacted]"],
  ["Basic that is no base64", { authorization: "Basic hunter!" }, "hunter!", "[redacted]"],
  [
    "base64 that is not Basic",
    { authorization: `NotBasic ${btoa("hunter:")}` },
    "hunter",
    "hunter",
  ],
  ["encoded marks", { jwt: "!/+=&?" }, "!%2F%2B%3D%26%3F", "[redacted]"],
  ["encoded forms", { jwt: "x a b/c-d" }, "a%20b%2Fc-d a+b%2Fc-d", "[redacted] [redacted]"],
])("in headers: %s", async (_name, headers, sent, kept) => {
  expect(await detailOf(sent, { headers })).toBe(kept);
});

test.each([
  ["/?a=1&b=2", "b=2, a=1, 1", "b=[redacted], a=[redacted], 1"],
  ["/?q=a%20b", "q=a b, q=a+b, q%3Da%2520b", "q=[redacted], q=[redacted], q=[redacted]"],
  ["/?hunter", "/?hunter hunter", "/?[redacted] hunter"],
  ["/?a=&&b=1", "/?a= ?", "/?a= ?"],
])("in the query %s", async (path, sent, kept) => {
  expect(await detailOf(sent, {}, path)).toBe(kept);
});

test("a member is an echo when both its name and its value were sent", async () => {
  const options = { query: { t: ["hunter1", "hunter2", "five5"] }, headers: { "x-a": "hunter" } };
  const body = {
    t: ["hunter1", "hunter2", "five5", "another"],
    u: "hunter1",
    "X-A": "hunter",
    b: "hunter",
  };
  expect(await problemOf(body, options)).toMatchObject({
    ...body,
    t: ["[redacted]", "[redacted]", "five5", "another"],
    "X-A": "[redacted]",
  });
});

test("a secret goes from a member's name too, and from any depth that is kept", async () => {
  const nest = (depth, value) => (depth === 0 ? value : { a: nest(depth - 1, value) });
  const body = { hunter: 1, b: nest(63, "hunter"), c: nest(64, "hunter") };
  const problem = await problemOf(body, { query: { key: "hunter" } });
  expect(problem).toMatchObject({
    "[redacted]": 1,
    b: nest(63, "[redacted]"),
    c: nest(63, "[too deep]"),
  });
  expect(problem).not.toHaveProperty("hunter");
});

test("an exception is copied without secrets, through its members and 8 causes", async () => {
  const inner = Object.assign(new RangeError("hunter"), {
    hostname: "hunter",
    port: 1,
    raw: "hunter",
  });
  const thrown = new AggregateError([inner], "hunter");
  thrown.cause = thrown;
  inner.stack = "at hunter";
  const api = createClient({ baseUrl: "http://127.0.0.1", fetch: () => Promise.reject(thrown) });
  const { cause } = await api.get("/?key=hunter").unwrapErr();

  const [copy] = cause.errors;
  expect({ ...copy }).toEqual({ name: "RangeError", hostname: "[redacted]", port: 1 });
  expect([copy.message, copy.stack, "cause" in copy]).toEqual([
    "[redacted]",
    "at [redacted]",
    false,
  ]);
  let causes = 0;
  for (let link = cause; link.cause; link = link.cause) causes++;
  expect(causes).toBe(8);
});

test("a header is an echo even after a redirect has dropped it", async () => {
  const replies = [
    new Response(null, { status: 307, headers: { location: "http://127.0.0.1:2/" } }),
    Response.json({ "x-tenant": "hunter" }, { status: 400 }),
  ];
  const api = createClient({ baseUrl: "http://127.0.0.1", fetch: async () => replies.shift() });
  const error = await api.get("/", { headers: { "x-tenant": "hunter" } }).unwrapErr();
  expect(error.data.problem["x-tenant"]).toBe("[redacted]");
});
