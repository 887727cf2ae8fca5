import { ForbiddenError, ok } from "@turnout/core";
import createError from "http-errors";
import { describe, expect, test } from "vitest";
import { frameworks } from "../test/frameworks.js";
import { JSON_TYPE, serveOnAll, WITHHELD } from "../test/serve.js";

const handlers = { "POST /orders/:id": ({ body }) => ok(body) };
const typed = (type) => ({ body: "secret", headers: { "content-type": type } });

describe("a request that no handler sees", () => {
  const tooLarge = { json: ["secret".repeat(20)] };

  test.each([
    [
      "malformed JSON",
      "/orders/1",
      { body: '{"a":secret', headers: JSON_TYPE },
      400,
      "MalformedBody",
    ],
    ["a large body", "/orders/1", tooLarge, 413, "TooLarge"],
    ["XML", "/orders/1", typed("application/xml"), 415, "UnsupportedMediaType"],
    ["plain text", "/orders/1", typed("text/plain"), 415, "UnsupportedMediaType"],
    ["a body of no type", "/orders/1", { body: "secret" }, 415, "UnsupportedMediaType"],
    ["a bad escape in a parameter", "/orders/%E0%A4%A", { json: {} }, 400, "MalformedUrl"],
    ["a bad escape in an unknown path", "/%zz", {}, 400, "MalformedUrl"],
    ["an unknown route", "/nowhere", {}, 404, "NotFound"],
  ])("%s is a problem that quotes nothing, even to hooks", async (_, path, init, status, code) => {
    const seen = [];
    const mapError = (error) => void seen.push(error);
    const editProblem = (_problem, { error }) => void seen.push(error);
    const send = await serveOnAll({ handlers, bodyLimit: 100, options: { mapError, editProblem } });

    const answer = await send(`${path}?key=secret`, init);
    expect(answer.headers["content-type"]).toMatch("application/problem+json");
    expect(answer.body).toMatchObject({
      status,
      instance: path.replace(/%(?![\dA-F]{2})/g, "%25"),
      code: expect.stringMatching(code),
    });
    expect([answer.status, answer.reports, seen.length]).toEqual([
      status,
      [],
      Object.keys(frameworks).length,
    ]);
    const shown = seen.map((error) => [error.message, error.cause, { ...error }]);
    expect(answer.text + JSON.stringify(shown)).not.toContain("secret");
  });
});

describe("an error of other middleware", () => {
  const answerTo = async (error) => (await serveOnAll({ middleware: () => error }))("/");

  test("keeps its 4xx status, its message and its headers", async () => {
    const headers = { "Retry-After": 30, "X-Limit": "5", "Content-Type": "text/html", Bad: "a\nb" };
    const answer = await answerTo(createError(429, "Slow down", { headers }));
    expect(answer.body).toMatchObject({ status: 429, detail: "Slow down" });
    expect(answer.headers).toEqual({
      "retry-after": "30",
      "x-limit": "5",
      "content-type": "application/problem+json; charset=utf-8",
      "content-length": `${answer.bytes.length}`,
    });
  });

  test.each(["status", "statusCode"])(
    "with a bare %s keeps it, without its message",
    async (key) => {
      const { body } = await answerTo(Object.assign(new Error("secret"), { [key]: 403 }));
      expect(body).toMatchObject({ status: 403, detail: "Forbidden" });
    },
  );

  test("keeps its own challenge, whether on the error or on the response", async () => {
    const onError = await answerTo(createError(401, { headers: { "WWW-Authenticate": "Basic" } }));
    const send = await serveOnAll({
      middleware: (_, response) =>
        response.setHeader("www-authenticate", "Digest") && createError(401),
    });
    expect(onError.headers["www-authenticate"]).toBe("Basic");
    expect((await send("/")).headers["www-authenticate"]).toBe("Digest");
  });

  test("keeps a 503 and its Retry-After, and nothing else", async () => {
    const error = createError(503, "secret", { headers: { "retry-after": "5", "x-host": "db" } });
    const { body, headers, reports } = await answerTo(error);
    expect(body).toMatchObject({ status: 503, detail: WITHHELD });
    expect([headers["retry-after"], headers["x-host"]]).toEqual(["5", undefined]);
    expect(reports).toEqual([{ error, problem: body }]);
  });

  test("is its own problem when it is a domain error", async () => {
    const { body } = await answerTo(new ForbiddenError("Admins only"));
    expect(body).toMatchObject({ status: 403, code: "Forbidden", detail: "Admins only" });
  });

  test.each([
    ["no status", new Error("secret")],
    ["a status of 200", Object.assign(new Error("secret"), { status: 200 })],
    ["another service's status", Object.assign(new Error("secret"), { status: 401, response: {} })],
  ])("with %s is a 500", async (_, error) => {
    const { body, reports } = await answerTo(error);
    expect(body).toMatchObject({ status: 500, detail: WITHHELD });
    expect(reports).toEqual([{ error, problem: body }]);
  });
});
