export { ApiErrors } from "./api-errors.js";
export { toException } from "./failure.js";
export { frameworkErrors } from "./framework-failures.js";
export { TurnoutModule } from "./module.js";
export type { TurnoutAsyncOptions } from "./module.js";
export { ResultOptions } from "./result-options.js";
export { validationException } from "./validation.js";
export type { NestRequest } from "./platform.js";
