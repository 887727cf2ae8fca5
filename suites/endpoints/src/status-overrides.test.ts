import { expect, test } from "vitest";
import { describeShop } from "../test/shop.js";

describeShop(
  (shop) => {
    test("the document follows the server's status overrides", async () => {
      expect((await shop.send("GET /site/search?limit=x")).status).toBe(400);
      expect((await shop.send("GET /site/search?text=%")).status).toBe(400);
      expect((await shop.send("GET /orders/9")).status).toBe(410);
      expect((await shop.send("GET /orders/slow")).status).toBe(503);
    });
  },
  { statusByKind: { validation: 400, timeout: 503 }, statusByCode: { "Order.NotFound": 410 } },
);
