import { expect, test } from "@jest/globals";
import { err, NotFoundError, ok, some } from "@turnout/core";
import { assertOk } from "@turnout/vitest/jest";

test("the matchers are registered", () => {
  expect(ok(1)).toBeOk(1);
  expect(some(1)).toBeSome(1);
  expect(err(new NotFoundError())).toBeErr(NotFoundError);
  expect(() => expect(err(new NotFoundError("No such user"))).toBeOk()).toThrow("No such user");
  expect(() => assertOk(err("no"))).toThrow("no");
});
