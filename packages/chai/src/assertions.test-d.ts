import { turnoutChai } from "@turnout/chai";
import { NotFoundError, ok, some } from "@turnout/core";
import { expect, use } from "chai";
import "chai/register-should.js";

use(turnoutChai);

expect(ok(5)).to.succeed().withValue(5).which.is.above(4);
expect(ok(5)).to.fail.withCode("NotFound").withKind("not-found").withMessage(/x/).withData({});
expect(ok(5)).not.to.failWith(NotFoundError).containingError("Timeout").withErrorCount(2);
expect(ok(5)).to.fail().withIssue(["lines", 0], /small/).withIssue("email", { code: "x" });
expect(ok(5))
  .to.failWith((error) => error.kind === "gone")
  .containingError((n: number) => n > 1);
some(1).should.be.some().withValue(1);
some(1).should.not.be.none;

// @ts-expect-error There is no such kind.
expect(ok(5)).to.fail().withKind("missing");
// @ts-expect-error The value goes to `withValue`.
expect(ok(5)).to.succeed(5);
// @ts-expect-error A code is text.
expect(ok(5)).to.fail().withCode(404);
// @ts-expect-error A count is a number.
expect(ok(5)).to.fail().withErrorCount("2");
