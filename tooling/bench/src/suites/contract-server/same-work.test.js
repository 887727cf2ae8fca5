import { expect, test } from "vitest";
import { appOf, contenders } from "./contenders.js";

test.each(Object.keys(contenders))("%s checks its input and strips its output", async (name) => {
  const app = await appOf(name);
  const answer = await app.inject("/orders/42?currency=EUR&lines=1");
  expect(answer.body).toBe(
    '{"id":"42","currency":"EUR","lines":[{"sku":"A-0","quantity":2,"price":9.5}]}',
  );
  expect([400, 422]).toContain((await app.inject("/orders/42?currency=GBP&lines=1")).statusCode);
  await app.close();
});
