import { err, ExceptionError, NotFoundError, ok, UnavailableError } from "@turnout/core";
import { Responder } from "@turnout/core/integration";
import { describe, expect, test } from "vitest";

/** Has a responder deal with one request, in a framework that is no more than its interface. */
function outcomeOf(act, { statusCode = 200, headers = {}, options, errorPath } = {}) {
  const connection = { headersSent: false, writableEnded: false };
  const response = { statusCode, getHeader() {}, getHeaders: () => ({}), removeHeader() {} };
  const request = { method: "GET", originalUrl: "/", headers };
  const outcome = { reported: [] };
  const responder = new Responder(
    {
      connectionOf: () => connection,
      send: ({ status, headers, body }) => Object.assign(outcome, { status, headers, body }),
      recognise: () => undefined,
      isForCaller: (error) => error.expose === true,
      log: (error) => outcome.reported.push(error) > 0,
      errorPathOf: () => errorPath,
    },
    options,
  );
  act(responder, request, response);
  return { ...outcome, logged: connection.err };
}

const by = (method) => (value, given) =>
  outcomeOf((responder, ...rest) => responder[method](value, ...rest), given);
const [returning, throwing, passingOn] = ["respond", "failInHandler", "failInMiddleware"].map(by);
const errorWith = (members) => Object.assign(new Error("secret"), members);

describe("an error's own message", () => {
  test.each([
    ["passed on with a status alone", passingOn, errorWith({ status: 403 }), 403],
    [
      "passed on with an expose that is not true",
      passingOn,
      errorWith({ status: 403, expose: "yes" }),
      403,
    ],
    ["passed on as an exposed 503", passingOn, errorWith({ status: 503, expose: true }), 503],
    ["passed on as an exposed 500", passingOn, errorWith({ status: 500, expose: true }), 500],
    [
      "passed on with another service's response",
      passingOn,
      errorWith({ status: 403, expose: true, response: {} }),
      500,
    ],
    [
      "passed on with a message that is no string",
      passingOn,
      { status: 403, expose: true, message: ["secret"] },
      403,
    ],
    ["passed on as text", passingOn, "secret", 500],
    ["passed on as null", passingOn, null, 500],
    ["thrown with a status alone", throwing, errorWith({ status: 403 }), 500],
    [
      "thrown with another service's response",
      throwing,
      errorWith({ status: 403, expose: true, response: {} }),
      500,
    ],
    [
      "thrown as an exposed domain error",
      throwing,
      Object.assign(new NotFoundError("secret"), { expose: true }),
      500,
    ],
    ["returned as a native error", returning, err(errorWith({ status: 403, expose: true })), 500],
  ])("is withheld: %s", (_, fail, error, expected) => {
    const { status, body, reported } = fail(error);
    expect([status, reported.length]).toEqual([expected, expected >= 500 ? 1 : 0]);
    expect(JSON.parse(body).code).toBe(expected === 500 ? "Unexpected" : "Request.Refused");
    expect(body).not.toContain("secret");
  });

  test.each([
    ["passed on", passingOn],
    ["thrown", throwing],
  ])("is shown when it was made for the caller, and %s", (_, fail) => {
    const { body } = fail(errorWith({ statusCode: 403, expose: true, message: "Members only" }));
    expect(JSON.parse(body)).toMatchObject({ status: 403, detail: "Members only" });
  });
});

test.each([
  [499, ["retry-after", "x-host"]],
  [501, ["retry-after"]],
])("the headers of an error with the status %d give %j", (status, names) => {
  const given = { "Retry-After": 5, "X-Host": "db", "Content-Length": "1", "X-Bad": "\n" };
  const { headers } = passingOn(errorWith({ status, headers: given }));
  expect(Object.keys(headers)).toEqual([...names, "content-type"]);
  expect(headers["retry-after"]).toBe("5");
});

test.each([
  ["passed on with a response", passingOn, errorWith({ response: {} }), 401, 401],
  ["passed on as text", passingOn, "secret", 401, 401],
  [
    "passed on with a response and its status",
    passingOn,
    errorWith({ status: 401, response: {} }),
    401,
    500,
  ],
  ["passed on after a 302", passingOn, errorWith({}), 302, 500],
  ["thrown after a 404", throwing, errorWith({}), 404, 404],
  ["thrown after a 500", throwing, errorWith({}), 500, 500],
  ["a TypeError thrown after a 404", throwing, new TypeError("secret"), 404, 500],
])(
  "a status that was set holds only where it was meant: %s",
  (_, fail, error, statusCode, sent) => {
    const { status, body } = fail(error, { statusCode });
    expect([status, JSON.parse(body).code === "Unexpected"]).toEqual([sent, sent === 500]);
    expect(body).not.toContain("secret");
  },
);

describe("the error that is left for the request's log", () => {
  test("has an exception's name, stack, code and cause, and nothing else", () => {
    const cause = new Error("Reset");
    const error = Object.assign(new TypeError("No reply", { cause }), { code: "E", token: "t" });
    const { logged } = throwing(error);
    const { name, message, stack } = error;
    expect(logged).toMatchObject({ name, message, stack, cause });
    expect({ ...logged }).toEqual({ code: "E" });
  });

  test("has no code that is not text, and no cause that was not there", () => {
    const { logged } = throwing(errorWith({ code: { token: "t" } }));
    expect(["code" in logged, "cause" in logged]).toEqual([false, false]);
  });

  test("is a domain error itself, an Error for any other value, and none below 500", () => {
    const down = new UnavailableError();
    expect(returning(err(down)).logged).toBe(down);
    expect(throwing(null).logged).toEqual(new Error("null"));
    expect([returning(err(new NotFoundError())).logged, returning(ok()).logged]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

test("a failure is still answered when the error path throws", () => {
  const errorPath = () => JSON.parse("{");
  const { status, reported } = returning(err(new UnavailableError()), { errorPath });
  expect([status, reported.length]).toEqual([503, 1]);
});

test("mapError comes first for a throw, and a thrown null is reported once", () => {
  const options = { mapError: () => new NotFoundError() };
  expect(throwing(errorWith({ status: 403, expose: true }), { options }).status).toBe(404);
  expect(throwing(null).reported).toEqual([null]);
});

describe("an upload over its limit", () => {
  const tooLarge = errorWith({ code: "LIMIT_FILE_SIZE" });
  const headers = { "content-type": "multipart/form-data" };

  test.each([
    ["bare", tooLarge, {}, 413],
    ["caught by a try form", new ExceptionError(tooLarge), {}, 413],
    ["explained by the handler", new NotFoundError("No", { cause: tooLarge }), {}, 404],
    ["mapped by the app", tooLarge, { mapError: () => new NotFoundError() }, 404],
    ["mapped to an exception", tooLarge, { mapError: () => new ExceptionError("x") }, 500],
  ])("%s", (_, error, options, status) => {
    expect(returning(err(error), { headers, options }).status).toBe(status);
  });
});

test("only a failure from 500 up takes the error path, with its status", () => {
  const statuses = [];
  const errorPath = (_, status) => statuses.push(status);
  for (const error of [new NotFoundError(), new UnavailableError(), "text", null]) {
    returning(err(error), { errorPath });
  }
  expect(statuses).toEqual([503, 500, 500]);
});
