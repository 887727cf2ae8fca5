import { err, errAsync, ok, okAsync } from "@turnout/core";
import { expect, test } from "vitest";
import { outOfStock } from "../../test/errors.js";

function thrownBy(operation) {
  try {
    operation();
  } catch (thrown) {
    return thrown;
  }
  throw new Error("Nothing was thrown");
}

test("a success gives its value", async () => {
  expect(ok(1).unwrapOrThrow()).toBe(1);
  expect(await okAsync(1).unwrapOrThrow()).toBe(1);
});

test.each([
  outOfStock(),
  Object.freeze(outOfStock()),
  new Error("native"),
  { type: "plain" },
  "text",
  undefined,
])("the error itself is thrown: %o", async (error) => {
  expect(thrownBy(() => err(error).unwrapOrThrow())).toBe(error);
  await expect(errAsync(error).unwrapOrThrow()).rejects.toBe(error);
});

test("a domain error gets the stack of the call, which is never stored", () => {
  const error = thrownBy(function processJob() {
    err(outOfStock()).unwrapOrThrow();
  });
  expect(error.stack).toMatch(/Only 2 of A-1 left[^]*processJob/);
  expect(JSON.stringify(error)).toBe(JSON.stringify(outOfStock()));
});

test("an async one gets the stack of whoever awaits it", async () => {
  async function loadOrder() {
    await errAsync(outOfStock()).unwrapOrThrow();
  }
  expect(await loadOrder().catch((error) => error.stack)).toContain("loadOrder");
});
