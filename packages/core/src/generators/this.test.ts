import { AsyncResult, ok, Option, Result, some } from "@turnout/core";
import { expect, test } from "vitest";

const self = { count: 1 };

test("gen gives its body the this that comes before it", async () => {
  expect(
    Result.gen(self, function* () {
      return ok(yield* ok(this.count));
    }),
  ).toEqual(ok(1));
  expect(
    Option.gen(self, function* () {
      return some(yield* some(this.count));
    }),
  ).toEqual(some(1));
  expect(
    await AsyncResult.gen(self, async function* () {
      return ok(yield* ok(this.count));
    }),
  ).toEqual(ok(1));
});
