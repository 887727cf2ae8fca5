import { defineContract } from "@turnout/endpoints";
import { Lines, OutOfStock, UnknownProduct } from "@turnout/inventory/contract";
import * as z from "zod";

/** Orders is a plain Express app. A contract can describe it to a caller all the same. */
export const ordersContract = defineContract({
  prefix: "/orders",
  anonymous: true,
  endpoints: {
    createOrder: {
      body: z.object({ id: z.string(), email: z.email(), lines: Lines }),
      output: z.object({ id: z.string(), email: z.string(), lines: Lines }),
      errors: [OutOfStock, UnknownProduct],
    },
  },
});
