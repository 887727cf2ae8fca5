import { expect, test } from "vitest";
import { DIFFERING_PAIRS } from "../test/differing-pairs.js";

test("this file runs without the package", () => {
  expect(expect.toBeOk).toBeUndefined();
});

test.each(DIFFERING_PAIRS)("vitest's own equality tells %s apart", (_label, make, other) => {
  expect(make()).toStrictEqual(make());
  expect(make()).not.toEqual(other);
});
