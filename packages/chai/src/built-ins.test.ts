import { err, none, ok, some } from "@turnout/core";
import { assert, AssertionError, expect } from "chai";
import { describe, test } from "vitest";
import { both, Declined, declined } from "../test/fixtures.js";

describe("which", () => {
  test("goes on with what the last assertion matched", () => {
    expect(ok([1, 2]))
      .to.succeed()
      .which.has.lengthOf(2);
    expect(some(5)).to.be.some().which.is.above(4);
    expect(declined).to.failWith(Declined).which.equals(declined.error);
    expect(both).to.fail().containingError(Declined).which.equals(declined.error);
    expect(both).to.fail().withIssue("lines[0].sku").which.includes({ message: "Required" });
    expect(ok(undefined)).to.succeed().which.equals(undefined);
    expect(() => expect(ok(1)).to.succeed().which.equals(2)).to.throw("expected 1 to equal 2");
  });

  test("opens one layer for each assertion", () => {
    expect(ok(some(1)))
      .to.succeed()
      .which.is.some()
      .which.equals(1);
    expect(ok(ok(1)))
      .to.succeed()
      .which.which.deep.equals(ok(1));
  });

  test("is refused after a negated assertion, where anything would pass", () => {
    expect(() => expect(ok(1)).not.to.fail().which.equals(1)).to.throw(TypeError, "negated");
  });

  test("stays a filler word everywhere else", () => {
    expect({ a: 1 }).to.have.property("a").which.equals(1);
    expect(declined).to.be.an("object").which.equals(declined);
    expect(ok([1]))
      .to.succeed()
      .and.have.property("value")
      .which.deep.equals([1]);
  });
});

describe("ok", () => {
  test("asks a result whether it succeeded", () => {
    expect(ok(0)).to.be.ok.which.equals(0);
    expect(() => expect(declined).not.to.be.ok).not.to.throw();
    expect(() => expect(declined).to.be.ok).to.throw(AssertionError, "Payment.Declined");
    expect(() => assert.isOk(err(1))).to.throw(AssertionError, "Err(1)");
  });

  test("never passes on an AsyncResult", () => {
    expect(() => expect(ok().toAsync()).to.be.ok).to.throw("forget `await`");
    expect(() => expect(ok().toAsync()).not.to.be.ok).to.throw("forget `await`");
  });

  test.each([[1], [{ ok: false }], [Promise.resolve()], [none]])(
    "still finds %o truthy",
    (value) => {
      expect(() => expect(value).to.be.ok).not.to.throw();
      expect(() => expect(value).not.to.be.ok).to.throw(/to be falsy$/);
    },
  );

  test("still finds 0 falsy", () => {
    expect(() => expect(0).to.be.ok).to.throw("expected +0 to be truthy");
  });
});

test("chai's own `fail` is untouched", () => {
  expect(() => expect.fail("on purpose")).to.throw(AssertionError, "on purpose");
});
