import {
  CombinedError,
  defineError,
  DependencyError,
  err,
  NotFoundError,
  RateLimitedError,
  UnauthorizedError,
  ValidationError,
} from "@turnout/core";
import { fromProblem } from "@turnout/core/http";
import { parse } from "@turnout/zod";
import createError from "http-errors";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { outOfStock, throwing } from "../test/errors.js";
import { answerOf, serveOnAll, WITHHELD } from "../test/serve.js";

const UNEXPECTED = {
  type: "about:blank",
  title: "Internal Server Error",
  status: 500,
  detail: WITHHELD,
  code: "Unexpected",
  instance: "/",
};

describe("a returned error", () => {
  test("is a problem, with no query string, context or cause", async () => {
    const error = outOfStock.withContext({ user: "secret" }).withCause(new Error("secret"));
    const send = await serveOnAll({ handlers: { "GET /stock": () => err(error) } });
    const { status, headers, body, reports } = await send("/stock?token=secret");
    expect([status, reports]).toEqual([409, []]);
    expect(headers["content-type"]).toBe("application/problem+json; charset=utf-8");
    expect(body).toEqual({
      type: "about:blank",
      title: "Conflict",
      status: 409,
      detail: "Only 2 of A-1 left",
      instance: "/stock",
      code: "Stock.OutOfStock",
      data: { sku: "A-1", left: 2 },
    });
  });

  test("of the server's is withheld and reported", async () => {
    const error = new DependencyError("db.internal refused");
    const { body, reports } = await answerOf(() => err(error));
    expect(body).toEqual({ ...UNEXPECTED, title: "Bad Gateway", status: 502, code: "Dependency" });
    expect(reports).toEqual([{ error, problem: body }]);
  });

  test("of another service's is not passed on", async () => {
    const upstream = fromProblem({ detail: "API key secret expired" }, { status: 401 });
    const { status, headers, text } = await answerOf(() => err(upstream));
    expect([status, headers["www-authenticate"]]).toEqual([502, undefined]);
    expect(text).not.toContain("secret");
  });

  test.each([["secret"], [undefined], [createError(404, "secret")]])(
    "that is no DomainError (%s) is a 500",
    async (error) => {
      const { body, reports } = await answerOf(() => err(error));
      expect([body, reports]).toEqual([UNEXPECTED, [{ error, problem: body }]]);
    },
  );

  test("cannot break a header or overwrite a member", async () => {
    const text = "在庫\r\nX-Evil: 1";
    const Odd = defineError(text, { kind: "unauthorized", message: text });
    const data = { status: 200, type: "evil" };
    const { headers, body } = await answerOf(() => err(new Odd(data)), { typeBase: "urn:shop:" });
    expect(headers).not.toHaveProperty("x-evil");
    expect(body).toMatchObject({ status: 401, code: text, detail: text, data });
    expect(body.type).toBe(`urn:shop:${encodeURIComponent(text)}`);
  });

  test("drops the headers that described the intended body", async () => {
    const { headers } = await answerOf(({ response }) => {
      response.setHeader("content-type", "text/csv").setHeader("content-encoding", "gzip");
      response.setHeader("content-disposition", "attachment").setHeader("x-request-id", "7");
      return err(outOfStock);
    });
    expect(Object.keys(headers).sort()).toEqual(["content-length", "content-type", "x-request-id"]);
    expect(headers["content-type"]).toMatch("problem+json");
  });

  test("401 has a challenge", async () => {
    const { headers } = await answerOf(() => err(new UnauthorizedError()));
    expect(headers["www-authenticate"]).toBe("Bearer");
  });

  test.each([
    [0, "0"],
    [1, "1"],
    [2000, "2"],
    [2001, "3"],
    [-5, "0"],
    [1e30, "2147483647"],
    [NaN, undefined],
  ])("a wait of %d ms is Retry-After %s", async (retryAfterMs, seconds) => {
    const { headers } = await answerOf(() => err(new RateLimitedError("Slow", { retryAfterMs })));
    expect(headers["retry-after"]).toBe(seconds);
  });
});

describe("a throw", () => {
  test.each([
    ["an Error", new Error("secret")],
    ["a string", "secret"],
    ["Express's word for skipping a route", "route"],
    ["null", null],
    ["undefined", undefined],
    ["zero", 0],
    ["a symbol", Symbol("secret")],
    ["a BigInt", 1n],
    ["an object without a prototype", Object.create(null)],
    ["a domain error", new NotFoundError("secret")],
    ["a result", err(outOfStock)],
    ["an HTTP client's error", Object.assign(new Error("secret"), { status: 401 })],
  ])("of %s is a 500 with fixed text, sync or async", async (_, thrown) => {
    const send = await serveOnAll({
      handlers: { "GET /": throwing(thrown), "POST /": () => Promise.reject(thrown) },
    });
    for (const method of ["GET", "POST"]) {
      const { status, body, reports } = await send("/", { method });
      expect([status, body]).toEqual([500, UNEXPECTED]);
      expect(reports.map(({ error }) => Object.is(error, thrown))).toEqual([true]);
    }
  });

  test("of a value that throws when it is read is a 500", async () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect((await answerOf(throwing(proxy))).body).toEqual(UNEXPECTED);
  });

  test("of a 4xx from http-errors is meant for the caller", async () => {
    const { body } = await answerOf(throwing(createError(403, "Members only")));
    expect(body).toMatchObject({ status: 403, detail: "Members only", code: "Request.Refused" });
  });
});

describe("invalid input", () => {
  const invalid = (...path) => new ValidationError([{ path, message: "Wrong", code: "wrong" }]);

  test("a CombinedError of validation errors is one 422 with escaped pointers", async () => {
    const combined = new CombinedError([invalid("a/b~c", 0), invalid("é #%")]);
    expect((await answerOf(() => err(combined))).body).toMatchObject({
      status: 422,
      code: "Validation",
      errors: [
        { pointer: "#/a~1b~0c/0", detail: "Wrong", code: "wrong" },
        { pointer: "#/%C3%A9%20%23%25", detail: "Wrong", code: "wrong" },
      ],
    });
  });

  test("a CombinedError with a server-side member reveals nothing", async () => {
    const combined = new CombinedError([new DependencyError("secret"), invalid("a")]);
    const { body, reports } = await answerOf(() => err(combined));
    expect(body).toEqual({ ...UNEXPECTED, title: "Bad Gateway", status: 502, code: "Combined" });
    expect(reports).toHaveLength(1);
  });

  test("100,000 invalid items give a bounded list that says how many were left out", async () => {
    const send = await serveOnAll({
      handlers: { "POST /": ({ body }) => parse(z.array(z.string()), body) },
    });
    const { status, body } = await send("/", { json: Array(100_000).fill(0) });
    expect([status, body.errors.length, body.errorsOmitted]).toEqual([422, 100, 99_900]);
  });
});
