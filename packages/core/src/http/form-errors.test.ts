import { describe, expect, test } from "vitest";
import { formErrors, fromProblem, toProblem } from "../http.js";
import {
  CombinedError,
  ConflictError,
  defineError,
  DependencyError,
  err,
  ExceptionError,
  ValidationError,
} from "../index.js";

const HIDDEN = { fields: {}, form: ["The request could not be completed."] };

const invalid = new ValidationError([
  { path: ["lines", 0, "count"], message: "Too small" },
  { path: ["lines", 0, "count"], message: "Not whole" },
  { path: ["a/b ü"], message: "Odd" },
  { path: [], message: "Give an email or a phone number" },
]);

describe.each([
  ["the domain error", (error: unknown) => error],
  ["its problem", (error: unknown) => JSON.parse(JSON.stringify(toProblem(error)))],
  ["a client's HttpStatusError", (error: unknown) => fromProblem(toProblem(error))],
  [
    "a client's revived error",
    (error: unknown) =>
      fromProblem(toProblem(error), { errors: [ValidationError, CombinedError, ConflictError] }),
  ],
])("from %s", (_name, send) => {
  test("issues go to their fields, and the rest to the form", () => {
    expect(formErrors(send(invalid))).toEqual({
      fields: { "lines.0.count": ["Too small", "Not whole"], "a/b ü": ["Odd"] },
      form: ["Give an email or a phone number"],
    });
  });

  test("a failure without issues gives its message", () => {
    expect(formErrors(send(new ConflictError("Taken")))).toEqual({ fields: {}, form: ["Taken"] });
    expect(formErrors(send(new ValidationError([]))).form).toEqual(["The input is not valid"]);
  });

  test("every member of a combined error is shown", () => {
    const email = new ValidationError([{ path: ["email"], message: "Missing" }]);
    const all = new CombinedError([new ConflictError("Taken"), email, new ConflictError("Late")]);
    expect(formErrors(send(all))).toEqual({
      fields: { email: ["Missing"] },
      form: ["Taken", "Late"],
    });
  });

  test("a header or a path parameter is no field, but a query's is", () => {
    const error = new ValidationError([
      { path: ["id"], message: "Unknown", in: "path" },
      { path: ["x-tenant"], message: "Missing", in: "header" },
      { path: ["text"], message: "Too short", in: "query" },
    ]);
    expect(formErrors(send(error))).toEqual({
      fields: { text: ["Too short"] },
      form: ["id: Unknown", "x-tenant: Missing"],
    });
  });

  class Private extends defineError("Private", {
    kind: "conflict",
    message: "secret",
    expose: false,
  }) {}

  test.each([
    ["a dependency's failure", new DependencyError("secret")],
    ["a caught exception", new ExceptionError(new Error("secret"))],
    ["an error that is not exposed", new Private()],
    ["a combined error's member", new CombinedError([new DependencyError("secret")])],
    ["an exception", Object.assign(new Error("secret"), { status: 400, detail: "secret" })],
    ["a text", "secret"],
  ])("%s reveals nothing", (_what, error) => {
    expect(formErrors(send(error))).toEqual(HIDDEN);
  });
});

test("another server's body gives its issues, but not the text of its 500", () => {
  const body = { errors: { "Lines[0].Count": ["Too small"] } };
  expect(formErrors(fromProblem(body, { status: 400 })).fields).toEqual({
    "Lines.0.Count": ["Too small"],
  });
  expect(formErrors(fromProblem("at db.js:12", { status: 500 }))).toEqual(HIDDEN);
});

test("a malformed problem still gives a message", () => {
  const problem = { title: "Bad", errors: [null, 3, { pointer: 4 }], detail: {} };
  expect(formErrors(problem)).toEqual({ fields: {}, form: ["Bad"] });
});

test("no error gives no messages", () => {
  expect(formErrors(null)).toEqual({ fields: {}, form: [] });
  expect(formErrors(undefined)).toEqual({ fields: {}, form: [] });
});

test("a result is refused", () => {
  expect(() => formErrors(err(invalid))).toThrow("pass result.error");
});

test("a field may be named as a member of every object", () => {
  const issues = ["__proto__", "constructor"].map((name) => ({ path: [name], message: "No" }));
  expect(Object.entries(formErrors(new ValidationError(issues)).fields)).toEqual([
    ["__proto__", ["No"]],
    ["constructor", ["No"]],
  ]);
});

describe("with the form's fields", () => {
  test.each([
    ["with dots", "lines.0.count"],
    ["with brackets", "lines[0].count"],
    ["that contains it", "lines"],
  ])("a message goes to the field %s", (_how, name) => {
    expect(formErrors(invalid, { fields: [name] })).toEqual({
      fields: { [name]: ["Too small", "Not whole"] },
      form: ["a/b ü: Odd", "Give an email or a phone number"],
    });
  });

  test("the closest field wins", () => {
    const { fields } = formErrors(invalid, { fields: ["lines", "lines.0"] });
    expect(Object.keys(fields)).toEqual(["lines.0"]);
  });
});
