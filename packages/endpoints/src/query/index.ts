export { createQueries } from "./create-queries.js";
export type { QueriesOptions } from "./create-queries.js";
export type {
  ContractQueries,
  EndpointInfiniteOptions,
  EndpointMutationOptions,
  EndpointQueries,
  EndpointQueryOptions,
  Paging,
} from "./contract-queries.js";
