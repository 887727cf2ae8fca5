export { createFetchHandler } from "./fetch-handler.js";
export type { FetchHandlerOptions } from "./fetch-handler.js";
export type { BodyFormat, HttpMethod, NativeRouteOptions, Route, RouteRequest } from "./route.js";
