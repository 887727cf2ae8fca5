import { err, ok } from "@turnout/core";
import { mockFetch } from "@turnout/endpoints/mock";
import { inventoryContract, OutOfStock } from "@turnout/inventory/contract";
import { ordersContract } from "./orders-contract.js";

const stock = [
  { sku: "A-1", left: 3 },
  { sku: "B-2", left: 40 },
  { sku: "C-3", left: 0 },
];

const leftOf = (sku: string) => stock.find((item) => item.sku === sku)?.left ?? 0;

const mockInventory = mockFetch(
  inventoryContract,
  { listStock: () => ok(stock) },
  { prefix: "/api" },
);

/** Both services, in the page itself. Its stock never goes down. */
export const mockShop = mockFetch(
  ordersContract,
  {
    createOrder({ body }) {
      const short = body.lines.find(({ sku, quantity }) => quantity > leftOf(sku));
      return short ? err(new OutOfStock({ sku: short.sku, left: leftOf(short.sku) })) : ok(body);
    },
  },
  { prefix: "/api", fallback: mockInventory },
);
