// Also installed: vitest
// vitest itself cannot be required, so this takes its globals.
/// <reference types="vitest/globals" />
import { err, NotFoundError, ok, some } from "@turnout/core";
import { assertOk } from "@turnout/vitest";

test("the matchers are registered", () => {
  expect(ok(1)).toBeOk(1);
  expect(some(1)).toBeSome(1);
  expect(err(new NotFoundError())).toBeErr(NotFoundError);
  expect(() => expect(err(new NotFoundError("No such user"))).toBeOk()).toThrow("No such user");
  expect(() => assertOk(err("no"))).toThrow("no");
});
