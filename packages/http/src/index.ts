export { HttpStatusError } from "@turnout/core/http";

export type { Auth, Token } from "./auth/auth.js";
export type { CallOptions, ReadAs, StatusHandler, StatusHandlers } from "./client/call-options.js";
export type { ClientOptions, SharedOptions } from "./client/client-options.js";
export type { HttpClient, Verb } from "./client/client.js";
export { createClient } from "./client/create-client.js";
export type { CallResult, ClientErrors } from "./client/inference.js";
export { InvalidRequestError, InvalidResponseError, NetworkError } from "./errors/http-error.js";
export type { HttpError } from "./errors/http-error.js";
export type { RequestBody } from "./request/body.js";
export type { RequestHeaders } from "./request/headers.js";
export type { UrlValue } from "./request/url-value.js";
export type { Fetch } from "./transport/fetch.js";
export type { Transport } from "./transport/transport.js";
