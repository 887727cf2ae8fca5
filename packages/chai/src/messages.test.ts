import { err, ok, TimeoutError } from "@turnout/core";
import { expect } from "chai";
import { test } from "vitest";
import { both, declined } from "../test/fixtures.js";

function failureOf(assertion) {
  try {
    assertion();
  } catch (failure) {
    return failure;
  }
  return expect.fail("The assertion passed");
}

test("an unexpected Err shows its code, message, data and causes", () => {
  const result = declined.mapErr((error) => error.withCause(new TimeoutError("Bank is slow")));
  const failure = failureOf(() => expect(result).to.succeed());
  expect(failure.showDiff).to.equal(false);
  expect(failure.message).to.equal(`Expected an Ok, but received an Err:

  Declined [Payment.Declined]: Card 4242 declined: expired
    kind: business
    data: { card: "4242", reason: "expired" }
  Caused by: TimeoutError [Timeout]: Bank is slow
    kind: timeout`);
});

test("a wrong value gives the reporter both sides to diff", () => {
  expect(
    failureOf(() =>
      expect(ok({ id: 1 }))
        .to.succeed()
        .withValue({ id: 2 }),
    ),
  ).to.deep.include({
    message: "Expected Ok({ id: 2 }), but received Ok({ id: 1 })",
    actual: { id: 1 },
    expected: { id: 2 },
    showDiff: true,
  });
});

test("a wrong detail is diffed alone", () => {
  const failure = failureOf(() => expect(declined).to.fail().withData({ card: "1" }));
  expect(failure.message).to.match(/^Expected an Err matching { data: { card: "1" } }, but/);
  expect(failure.actual).to.deep.equal({ data: { card: "4242" } });
});

test("a missing issue and a wrong count say what there is", () => {
  expect(() => expect(both).to.fail().withIssue("sku")).to.throw('issues are at "lines[0].sku".');
  expect(() => expect(both).to.fail().withErrorCount(3)).to.throw("It holds 2.");
});

test("the test's own message comes first, and chai's placeholders stay text", () => {
  expect(failureOf(() => expect(err("#{this}"), "paying").to.succeed()).message).to.equal(
    'paying: Expected an Ok, but received Err("#{this}")',
  );
});

test.each([
  ["succeed", () => expect(declined).to.succeed()],
  ["withCode", () => expect(declined).to.fail().withCode("Other")],
  ["ok", () => expect(declined).to.be.ok],
])("the stack of a failed `%s` starts in the test", (_name, assertion) => {
  expect(/^ +at .*/m.exec(failureOf(assertion).stack)[0]).to.include("messages.test.ts");
});
