export type { HandlerContext, ResultHandler } from "./context.js";
export { delegate } from "./delegate.js";
export { handle } from "./handle.js";
export type { HandleOptions } from "./handle.js";
export { mount } from "./mount.js";
export { problemDetails } from "./problem-details.js";
export type { ProblemDetailsOptions } from "./problem-details.js";
export type { ForwardOptions } from "./settings.js";
