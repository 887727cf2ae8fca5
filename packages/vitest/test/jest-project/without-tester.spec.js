import { expect, test } from "@jest/globals";
import { DIFFERING_PAIRS } from "./differing-pairs.js";

// Jest compares two errors by message alone, which is what the tester is for.
const pairs = DIFFERING_PAIRS.filter(([label]) => label !== "codes" && label !== "data");

test.each(pairs)("Jest's own equality tells %s apart", (_label, make, other) => {
  expect(expect.toBeOk).toBeUndefined();
  expect(make()).toStrictEqual(make());
  expect(make()).not.toEqual(other);
});
