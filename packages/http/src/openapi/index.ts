export { createOpenApiClient } from "./create-openapi-client.js";
export type { OpenApiClient, OpenApiVerb, UnlistedError } from "./openapi-client.js";
export type { OpenApiCallOptions } from "./request.js";
export type { OpenApiFailure, StatusFailure } from "./response.js";
