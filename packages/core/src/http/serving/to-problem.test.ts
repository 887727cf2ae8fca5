import {
  CombinedError,
  ConflictError,
  defineError,
  DependencyError,
  ExceptionError,
  ForbiddenError,
  none,
  RateLimitedError,
  some,
  UnavailableError,
  ValidationError,
} from "@turnout/core";
import { toProblem } from "@turnout/core/http";
import { describe, expect, test } from "vitest";

const WITHHELD = "The request could not be completed.";
const errorOf = (definition, data?) =>
  new (defineError("Shop.Failed", { kind: "conflict", message: "Failed", ...definition }))(data);
const invalid = (...keys) =>
  new ValidationError(keys.map((key) => ({ path: [key], message: "No" })));

describe("status", () => {
  const byKind = { statusByKind: { conflict: 400 } };

  test.each([
    ["the kind's", {}, {}, 409],
    ["statusByKind", {}, byKind, 400],
    ["httpStatus, over statusByKind", { httpStatus: 402 }, byKind, 402],
    [
      "statusByCode, over httpStatus",
      { httpStatus: 402 },
      { statusByCode: { "Shop.Failed": 410 } },
      410,
    ],
    ["500 when httpStatus gives no failure", { httpStatus: () => 200 }, {}, 500],
  ])("is %s", (_, definition, options, status) => {
    expect(toProblem(errorOf(definition), options).status).toBe(status);
  });

  test("a code that objects inherit is no override", () => {
    const Odd = defineError("constructor", { kind: "gone", message: "Odd" });
    expect(toProblem(new Odd(), { statusByCode: {} }).status).toBe(410);
  });
});

test.each([
  ["a 5xx", { kind: "unavailable" }, {}, false],
  ["a 5xx with expose", { kind: "unavailable", expose: true }, {}, true],
  ["a 4xx without expose", { expose: false }, {}, false],
  ["a 4xx raised to a 5xx", {}, { statusByKind: { conflict: 500 } }, false],
  ["a 5xx lowered to a 4xx", { kind: "timeout" }, { statusByKind: { timeout: 408 } }, false],
])("message and data of %s", (_, definition, options, areSent) => {
  const { detail, data } = toProblem(errorOf(definition, { id: 1 }), options);
  expect([detail, data]).toEqual(areSent ? ["Failed", { id: 1 }] : [WITHHELD, undefined]);
});

test("an error's own title is sent only with a type", () => {
  expect(toProblem(errorOf({ title: "Own" })).title).toBe("Conflict");
  expect(toProblem(errorOf({ title: "Own", type: "urn:own" }), { typeBase: "urn:" })).toMatchObject(
    {
      type: "urn:own",
      title: "Own",
    },
  );
});

test.each(["/a/b?token=1", "/a/b#part", "https://user:secret@shop.test/a/b?next=http://x/"])(
  "the instance for %s is its path",
  (instance) => expect(toProblem(null, { instance }).instance).toBe("/a/b"),
);

describe("data", () => {
  test("holds BigInts as text, and options and errors in their public form", () => {
    const data = {
      big: 1n,
      at: new Date(0),
      a: some(2n),
      b: none,
      why: new ExceptionError("secret"),
    };
    expect(toProblem(errorOf({}, data)).data).toEqual({
      big: "1",
      at: "1970-01-01T00:00:00.000Z",
      a: "2",
      b: null,
      why: expect.objectContaining({ detail: WITHHELD }),
    });
  });

  test("that is circular is left out", () => {
    const data = { self: {} };
    data.self = data;
    expect(toProblem(errorOf({}, data))).toEqual(toProblem(errorOf({})));
  });

  test("that leads back to its error ends there", () => {
    const data = { last: {} };
    const error = (data.last = errorOf({}, data));
    expect(toProblem(error).data).toEqual({ last: toProblem(errorOf({})) });
  });
});

test("only a ValidationError's data is read as issues", () => {
  const data = { issues: [{ path: ["a"], message: "No" }] };
  const problem = toProblem(errorOf({}, data));
  expect([problem.data, problem.errors]).toEqual([data, undefined]);
});

test("maxIssues bounds the issues", () => {
  expect(toProblem(invalid("a", "b"), { maxIssues: 2 })).not.toHaveProperty("errorsOmitted");
  expect(toProblem(invalid("a", "b", "c"), { maxIssues: 2 })).toMatchObject({
    errors: [{ pointer: "#/a" }, { pointer: "#/b" }],
    errorsOmitted: 1,
  });
});

describe("a CombinedError", () => {
  const combine = (...errors) => new CombinedError(errors);

  test("gathers the issues of nested members and of other validation errors", () => {
    const combined = combine(combine(invalid("a")), errorOf({ kind: "validation" }));
    expect(toProblem(combined).errors).toEqual([
      { pointer: "#/a", detail: "No" },
      { pointer: "#", detail: "Failed", code: "Shop.Failed" },
    ]);
  });

  test("lists mixed members, with the status of the first that is not transient", () => {
    const combined = combine(new RateLimitedError(), new ForbiddenError(), invalid("a"));
    expect(toProblem(combined)).toMatchObject({
      status: 403,
      code: "Combined",
      errors: [{ pointer: "#/a" }],
      data: { errors: [{ status: 429 }, { status: 403 }, { status: 422 }] },
    });
  });

  test("has the lowest status of its server errors", () => {
    expect(toProblem(combine(new UnavailableError(), new DependencyError())).status).toBe(502);
  });

  test("takes the status and the text of members, and counts none that it lists", () => {
    const problem = toProblem(combine(errorOf({ httpStatus: 402 }), new ConflictError()), {
      maxIssues: 2,
    });
    expect([problem.status, problem.detail]).toEqual([402, expect.stringMatching(/^Failed/)]);
    expect(problem.data).not.toHaveProperty("errorsOmitted");
  });

  test("of invalid input alone is a Validation problem, and any says how many issues it omits", () => {
    expect(toProblem(combine(invalid("a"), invalid("b"))).code).toBe("Validation");
    const mixed = combine(new ConflictError(), invalid("a", "b"));
    expect(toProblem(mixed, { maxIssues: 1 }).errorsOmitted).toBe(1);
  });

  test("lists at most maxIssues members", () => {
    const combined = new CombinedError(Array(100_000).fill(new ConflictError()));
    expect(toProblem(combined, { maxIssues: 1 }).data).toEqual({
      errors: [toProblem(new ConflictError())],
      errorsOmitted: 99_999,
    });
  });

  test.each([
    ["a plain value", "secret", {}, 500],
    ["a nested server error", combine(new UnavailableError("secret")), {}, 503],
    [
      "a lowered server error",
      new DependencyError("secret"),
      { statusByKind: { dependency: 424 } },
      424,
    ],
    ["a server error, under its own override", "secret", { statusByCode: { Combined: 400 } }, 400],
    [
      "a hidden validation error",
      errorOf({ kind: "validation", message: "secret", expose: false }),
      {},
      422,
    ],
  ])("reveals nothing of %s", (_, member, options, status) => {
    const problem = toProblem(combine(member, invalid("a")), options);
    expect(problem.status).toBe(status);
    expect(JSON.stringify(problem)).not.toContain("secret");
  });
});

test.each([
  [{ typeBase: "https://shop.test/problems" }, /ends in/],
  [{ maxIssues: 0 }, /maxIssues/],
  [{ statusByKind: { invalid: 400 } }, /unknown kind "invalid"/],
  [{ statusByKind: { gone: 200 } }, /statusByKind\["gone"\] must be from 400 to 599/],
  [{ statusByCode: { Gone: "404" } }, /statusByCode\["Gone"\]/],
])("%j is refused", (options, reason) => {
  expect(() => toProblem(null, options)).toThrow(reason);
});

test("what is no domain error gives a problem that says nothing of it", () => {
  expect(toProblem(new Error("secret"), { traceId: "t-1" })).toStrictEqual({
    type: "about:blank",
    title: "Internal Server Error",
    status: 500,
    detail: WITHHELD,
    code: "Unexpected",
    traceId: "t-1",
  });
});

test("typeBase makes a type of the code, which stays text", () => {
  const error = new (defineError("A b/c", { kind: "gone", message: "" }))();
  expect(toProblem(error, { typeBase: "urn:shop:" }).type).toBe("urn:shop:A%20b%2Fc");
  expect(toProblem(null, { typeBase: "urn:shop:" }).type).toBe("urn:shop:Unexpected");
});

test("data is sent only where there is some, and dataTypes only where it needs them", () => {
  const extrasOf = (data) => Object.entries(toProblem(errorOf({}, data))).slice(5);
  expect(extrasOf(undefined)).toEqual([]);
  expect(extrasOf({ ids: [1] })).toEqual([["data", { ids: [1] }]]);
  expect(extrasOf({ id: 1n })).toEqual([
    ["data", { id: "1" }],
    ["dataTypes", { "#/id": "bigint" }],
  ]);
});
