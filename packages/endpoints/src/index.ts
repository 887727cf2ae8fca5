export { defineContract } from "./contract/define-contract.js";
export type { Contract } from "./contract/define-contract.js";
export type {
  CacheRule,
  ContractDefinition,
  EndpointDefinition,
  Example,
} from "./contract/definition.js";
export type { Endpoint } from "./contract/endpoint.js";
export { defineErrorBody } from "./contract/error-body.js";
export type { ErrorBodyDefinition } from "./contract/error-body.js";
export { media } from "./contract/media.js";
export type {
  BodyOptions,
  EventsOptions,
  FormOptions,
  JsonOptions,
  StreamedFile,
} from "./contract/media.js";
export type { Media } from "./contract/payload.js";
export type { CookieRule, ReplyDefinition } from "./contract/replies.js";
export type { SecurityScheme } from "./contract/security.js";

export { createContractClient } from "./client/create-contract-client.js";
export type { ContractClient, EndpointCallOptions } from "./client/contract-client.js";
export type { HttpRequester, RequesterError } from "./client/http-requester.js";
export type { Jsonified } from "./client/jsonified.js";
