export { handle } from "./handle.js";
export type { HandleOptions, HandlerContext, ResultHandler } from "./handle.js";
export { mount } from "./mount.js";
export { problemDetails } from "./problem-details.js";
export type { ProblemDetailsOptions } from "./problem-details.js";
export type { ForwardOptions } from "./app-options.js";
