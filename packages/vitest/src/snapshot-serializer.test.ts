import "@turnout/vitest";
import { err, none, ok, some, TimeoutError } from "@turnout/core";
import { expect, test } from "vitest";
import { outOfStock } from "../test/fixtures.js";

test("results and options print as they are written", () => {
  expect([ok(), ok(some({ id: 1 })), ok(none), err("boom")]).toMatchInlineSnapshot(`
    [
      Ok(),
      Ok(Some({
        "id": 1,
      })),
      Ok(None),
      Err("boom"),
    ]
  `);
});

test("an error prints its fields, and nothing that varies between runs", () => {
  const error = outOfStock.withCause(new Error("boom")).withContext({ at: Date.now() });
  expect([err(error), new TimeoutError("Slow", { retryAfterMs: 5 })]).toMatchInlineSnapshot(`
    [
      Err(OutOfStock {
        "code": "Stock.OutOfStock",
        "data": {
          "left": 2,
          "sku": "A-1",
        },
        "kind": "conflict",
        "message": "Only 2 of A-1 left",
      }),
      TimeoutError {
        "code": "Timeout",
        "kind": "timeout",
        "message": "Slow",
        "retryAfterMs": 5,
      },
    ]
  `);
});

test("a cycle through a result ends", () => {
  const result = ok([]);
  result.value.push(result);
  expect(result).toMatchInlineSnapshot(`
    Ok([
      Ok([Circular]),
    ])
  `);
});
