export type { MountOptions, RouteOptions, ServerOptions } from "./options.js";
export { toResponse } from "./to-response.js";
export type { ToResponseOptions } from "./to-response.js";
export type { ErrorBody } from "./error-body.js";
export type { DelegateOptions } from "./delegator.js";
export type { DelegatedError } from "./http-error.js";
