import { err, none, ok, some } from "@turnout/core";
import { produce } from "immer";
import { expect, test } from "vitest";
import { outOfStock } from "../../test/errors.js";

test("changing a value inside a draft leaves the original as it was", () => {
  const before = { order: ok({ lines: 1 }).withNote("kept"), gift: some({ wrapped: false }) };
  const after = produce(before, (draft) => {
    draft.order.value.lines++;
    draft.gift.value.wrapped = true;
  });
  expect([before.order.value, before.gift.value]).toEqual([{ lines: 1 }, { wrapped: false }]);
  expect(after.order.map(({ lines }) => lines).unwrap()).toBe(2);
  expect(after.order.notes).toEqual(["kept"]);
  expect(after.gift).toStrictEqual(some({ wrapped: true }));
});

test("a result made from a draft holds no draft afterwards", () => {
  const after = produce({ order: ok({ line: { sku: "A" } }) }, (draft) => {
    draft.order = draft.order.map(({ line }) => line);
  });
  expect(after.order).toStrictEqual(ok({ sku: "A" }));
});

test("results and options that immer froze still work", () => {
  const error = outOfStock();
  const { order, gift } = produce({}, (draft) => {
    Object.assign(draft, { order: err(error), gift: none });
  });
  expect(order.withMetadata({ a: 1 }).metadata).toEqual({ a: 1 });
  expect(() => order.unwrapOrThrow()).toThrow(error);
  expect(gift.or(some(1))).toEqual(some(1));
});
