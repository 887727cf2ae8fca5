import { turnoutChai } from "@turnout/chai";
import { err, NotFoundError, ok, some } from "@turnout/core";
import { expect, use } from "chai";

use(turnoutChai);

expect(ok(1)).to.succeed().withValue(1);
expect(some(1)).to.be.some();
expect(err(new NotFoundError())).to.failWith(NotFoundError);
try {
  expect(err(new NotFoundError("No such user"))).to.succeed();
} catch (failure) {
  console.log(String(failure).includes("No such user")); // => true
}
