import { err, RateLimitedError, UnauthorizedError, UnexpectedError } from "@turnout/core";
import { toResponse } from "@turnout/core/http";
import { expect, test } from "vitest";
import { outOfStock, throwing } from "../test/errors.js";
import { answerOf, JSON_TYPE, serveOnAll, WITHHELD } from "../test/serve.js";

const errorBody = { write: ({ detail }) => ({ errors: { body: [detail] } }) };
const bodyOf = (message) => ({ errors: { body: [message] } });

test("every failure has the API's own shape, and its usual status and headers", async () => {
  const send = await serveOnAll({
    options: { errorBody, challenge: "Token" },
    handlers: {
      "GET /private": () => err(new UnauthorizedError("Sign in")),
      "GET /busy": () => err(new RateLimitedError("Slow", { retryAfterMs: 2000 })),
      "GET /broken": () => err(new UnexpectedError("secret")),
      "POST /": throwing(new Error("secret")),
    },
  });
  for (const [path, init, status, message, headers] of [
    ["/private", {}, 401, "Sign in", { "www-authenticate": "Token" }],
    ["/busy", {}, 429, "Slow", { "retry-after": "2" }],
    ["/broken", {}, 500, WITHHELD],
    ["/", { json: {} }, 500, WITHHELD],
    ["/", { body: "{", headers: JSON_TYPE }, 400, "The request body is not valid JSON"],
    ["/nowhere", {}, 404, "No route has this path"],
  ]) {
    const answer = await send(path, init);
    expect([answer.status, answer.body]).toEqual([status, bodyOf(message)]);
    expect(answer.headers).toMatchObject({
      "content-type": "application/json; charset=utf-8",
      ...headers,
    });
  }
});

test("it comes after editProblem, has a type and headers, and cannot change the error", async () => {
  const { status, headers, body } = await answerOf(() => err(outOfStock), {
    editProblem: (problem) => ({ ...problem, status: 400 }),
    errorBody: {
      mediaType: "application/vnd.api+json",
      write: ({ status, data }) => delete data.left && { status, data },
      headers: ({ code }) => ({ "X-Error": code }),
    },
  });
  expect([status, body]).toEqual([400, { status: 400, data: { sku: "A-1" } }]);
  expect([headers["content-type"], headers["x-error"], outOfStock.data.left]).toEqual([
    "application/vnd.api+json; charset=utf-8",
    "Stock.OutOfStock",
    2,
  ]);
});

test.each([
  ["for one problem", { write: (p) => (p.data ? p.no.such : "oops") }, "oops"],
  ["always", { write: () => undefined }, expect.objectContaining({ detail: WITHHELD })],
  ["in a header", { ...errorBody, headers: () => ({ a: "\r\n" }) }, expect.any(Object)],
])("when it fails %s, there is a bare 500 and both errors are reported", async (_, own, sent) => {
  const { status, body, text, reports } = await answerOf(() => err(outOfStock), { errorBody: own });
  expect([status, body, reports.length]).toEqual([500, sent, 2]);
  expect(text).not.toContain("A-1");
});

test("toResponse takes it, and refuses a bad one", async () => {
  const respond = (errorBody) => toResponse(err(outOfStock), { errorBody });
  expect(await (await respond(errorBody)).json()).toEqual(bodyOf(outOfStock.message));
  await expect(respond(errorBody.write)).rejects.toThrow("an object with a write function");
  await expect(respond({})).rejects.toThrow("an object with a write function");
  await expect(respond({ ...errorBody, mediaType: "json" })).rejects.toThrow("a media type");
  await expect(respond({ ...errorBody, mediaType: "a/b;\n" })).rejects.toThrow("a media type");
  await expect(respond({ ...errorBody, headers: {} })).rejects.toThrow("must be a function");
});
