export { defineContract } from "./contract/define-contract.js";
export type { Contract } from "./contract/define-contract.js";
export type {
  CacheRule,
  ContractDefinition,
  EndpointDefinition,
  SecurityScheme,
} from "./contract/definition.js";
export type { Endpoint } from "./contract/endpoint.js";

export { createContractClient } from "./client/create-contract-client.js";
export type { ContractClient, EndpointCallOptions } from "./client/contract-client.js";
export type { HttpRequester, RequesterError } from "./client/http-requester.js";
export type { Jsonified } from "./client/jsonified.js";
