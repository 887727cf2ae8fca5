import { createQueries } from "@turnout/endpoints/query";
import { createClient } from "@turnout/http/mini";
import { inventoryContract } from "@turnout/inventory/contract";
import { ordersContract } from "./orders-contract.js";

// The mock is a chunk of its own, which only a page opened with ?mock loads.
export const isMocked = new URLSearchParams(location.search).has("mock");
const fetch = isMocked ? (await import("./mock.js")).mockShop : undefined;

const http = createClient({ baseUrl: `${location.origin}/api`, fetch });

export const inventory = createQueries(inventoryContract, http);
export const orders = createQueries(ordersContract, http);
