export { delegate } from "./delegate.js";
export { mount } from "./mount.js";
export { frameworkErrors, problemDetails } from "./problem-details.js";
export type { ResultPayload, ResultTypeProvider } from "./result-payload.js";
export { responseSignal } from "./response-signal.js";
export type { ProblemDetailsOptions } from "./problem-details.js";
