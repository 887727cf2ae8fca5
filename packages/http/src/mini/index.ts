export { HttpStatusError } from "@turnout/core/http";

export { InvalidRequestError, InvalidResponseError, NetworkError } from "../errors/http-error.js";
export type { HttpError } from "../errors/http-error.js";
export type { MiniCallOptions, MiniClient, MiniClientOptions, MiniVerb } from "./client.js";
export { createClient } from "./create-client.js";
