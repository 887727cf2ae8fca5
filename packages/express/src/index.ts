export { handle, mount, problemDetails, withDefaults } from "./defaults.js";
export type { ExpressAdapter } from "./defaults.js";
export type { HandleOptions, HandlerContext, ResultHandler } from "./handle.js";
