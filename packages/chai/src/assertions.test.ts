import { entityNotFound, err, none, NotFoundError, ok, some } from "@turnout/core";
import { AssertionError, expect, should } from "chai";
import { describe, test, vi } from "vitest";
import { both, Declined, declined, invalid } from "../test/fixtures.js";

should();

describe.each([
  ["succeed", [], ok(), declined],
  ["fail", [], err(undefined), ok()],
  ["some", [], some(null), none],
  ["none", [], none, some(undefined)],
  ["withValue", [{ ids: [1] }], ok({ ids: [1] }), ok({ ids: [1], extra: true })],
  ["withValue", [5], some(5), some("5")],
  ["withValue", [undefined], ok(), ok(null)],
  ["withValue", [5], ok(5), err(5)],
  ["failWith", [Declined], declined, invalid],
  ["failWith", ["Payment.Declined"], declined, ok()],
  ["failWith", [new NotFoundError("a")], err(new NotFoundError("a")), err(new NotFoundError("b"))],
  ["failWith", [new TypeError("a")], err(new TypeError("a")), err(new Error("a"))],
  ["failWith", [{ data: { reason: /^exp/ } }], declined, invalid],
  ["failWith", [(error) => error.kind === "business"], declined, invalid],
  ["containingError", [(error) => error.kind === "business"], both, invalid],
  ["withCode", ["Payment.Declined"], declined, invalid],
  ["withKind", ["validation"], invalid, declined],
  ["withMessage", [/expired/], declined, invalid],
  ["withMessage", ["Gone"], err(new NotFoundError("Gone")), err(new NotFoundError("Gone away"))],
  ["withData", [{ card: "4242" }], declined, err(new Declined({ card: "1", reason: "expired" }))],
  ["withIssue", ["lines[0].sku"], invalid, declined],
  ["withIssue", [["lines", 0, "sku"], { code: "missing" }], both, ok()],
  ["containingError", [Declined], both, invalid],
  ["withErrorCount", [2], both, declined],
])("%s with $1, on $2", (name, args, fitting, other) => {
  test.each([
    ["expect", (subject) => expect(subject).to],
    ["should", (subject) => subject.should],
  ])("tells the two apart with %s, negated or not", (_style, that) => {
    that(fitting)[name](...args);
    that(other).not[name](...args);
    expect(() => that(other)[name](...args)).to.throw(AssertionError, /^Expected/);
    expect(() => that(fitting).not[name](...args)).to.throw(AssertionError, /anything but/);
  });

  test.each([
    ["a promise", Promise.resolve(fitting), /forget `await`/],
    ["an AsyncResult", ok().toAsync(), /forget `await`/],
    ["undefined", undefined, /^Expected (a Result|an Option), but received undefined$/],
  ])("never passes on %s", (_label, subject, message) => {
    expect(() => expect(subject).to[name](...args)).to.throw(AssertionError, message);
    expect(() => expect(subject).not.to[name](...args)).to.throw(AssertionError, message);
  });
});

test("every link of a chain is checked", () => {
  const chain = (kind) => () =>
    expect(declined).to.fail().withCode("Payment.Declined").withKind(kind).withMessage(/4242/);
  expect(chain("business")).not.to.throw();
  expect(chain("conflict")).to.throw(AssertionError, "conflict");
});

test("`.not` can start in the middle of a chain", () => {
  expect(declined).to.fail().but.not.withCode("NotFound");
  expect(() => expect(ok()).to.fail().but.not.withCode("NotFound")).to.throw(AssertionError);
});

test("leaving out the parentheses still asserts", () => {
  expect(some(1)).to.be.some.withValue(1);
  expect(() => expect(declined).to.succeed).to.throw(AssertionError);
  expect(() => expect(some(1)).to.be.none).to.throw(AssertionError);
});

test("an argument that would be ignored is refused", () => {
  expect(() => expect(ok(1)).to.succeed(2)).to.throw(TypeError, "withValue(value)");
});

test("results, options and errors of a second copy of core match", async () => {
  vi.resetModules();
  const copy = await import("@turnout/core");
  expect(copy.NotFoundError).not.to.equal(NotFoundError);

  expect(copy.ok(copy.some(1))).to.be.ok.withValue(some(1));
  expect(copy.some(1)).to.be.some().withValue(1);
  expect(copy.err(new copy.NotFoundError()))
    .to.failWith(NotFoundError)
    .failWith(new NotFoundError());
});

test("failWith refuses a function that makes an error, since it would match anything", () => {
  expect(() => expect(declined).to.failWith(entityNotFound)).to.throw(
    /^entityNotFound returned NotFoundError .* and not a boolean/,
  );
});
