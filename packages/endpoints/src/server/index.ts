export { implement } from "./implement.js";
export type { AccessPolicy, Authenticate, Caller } from "./access.js";
export type { Filter, FilterContext } from "./filters.js";
export type { HandlerInput, Handlers, InfrastructureError } from "./handlers.js";
export type { EndpointOptions, Implementation } from "./implementation.js";
export type { OutputCacheOptions } from "./output-cache.js";
export type { RateLimit } from "./rate-limit.js";
export type { RequestContext } from "./request-context.js";
