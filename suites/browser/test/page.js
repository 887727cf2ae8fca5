// What the page loads. Tests reach it as the global `turnout`.
export * from "@turnout/core";
export { toProblem } from "@turnout/core/http";
export { createClient, paginate, trackProgress } from "@turnout/http";
export { z } from "zod";
export { OutOfStock } from "./out-of-stock.js";
