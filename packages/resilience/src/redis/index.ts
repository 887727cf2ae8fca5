export { redisPolicies } from "./redis-policies.js";
export type { RedisPolicies, RedisPoliciesOptions } from "./redis-policies.js";
export type { RedisClient } from "./client.js";
export type { SharedCircuitBreaker } from "./circuit-breaker.js";
export type { SharedRunOnceOptions } from "./run-once.js";
export type { SharedMemoized, SharedMemoizeOptions } from "./memoize.js";
