export type { ReportingOptions } from "./policy/events.js";
export type { ErrorPredicate } from "./policy/failures.js";
export type { ResiliencePolicy } from "./policy/resilience-policy.js";

export { retry } from "./retry/retry.js";
export type { RetryOptions, ScheduledRetry } from "./retry/retry.js";
export type { BackoffFunction, BackoffOptions, FailedAttempt } from "./retry/backoff.js";
export type { RetryBudgetOptions } from "./retry/budget.js";

export { circuitBreaker } from "./circuit-breaker/circuit-breaker.js";
export type { CircuitBreaker } from "./circuit-breaker/circuit-breaker.js";
export { CircuitOpenError } from "./circuit-breaker/circuit-open-error.js";
export type {
  CircuitBreakerOptions,
  CircuitState,
  CircuitStateChange,
} from "./circuit-breaker/options.js";

export { timeout } from "./timeout/timeout.js";

export { bulkhead } from "./bulkhead/bulkhead.js";
export type { Bulkhead, BulkheadOptions } from "./bulkhead/bulkhead.js";
export { BulkheadFullError } from "./bulkhead/bulkhead-full-error.js";

export { rateLimit } from "./rate-limit/rate-limit.js";
export type { RateLimitOptions } from "./rate-limit/options.js";

export { hedge } from "./hedge/hedge.js";
export type { HedgeOptions } from "./hedge/hedge.js";

export { memoize } from "./memoize/memoize.js";
export type { Memoized } from "./memoize/memoize.js";
export type { CacheKey, MemoizeOptions } from "./memoize/options.js";

export { runOnce } from "./run-once/run-once.js";
export type { RunOnceError } from "./run-once/run-once.js";
export type { RunOnceOptions } from "./run-once/options.js";
export type { RunOnceStore } from "./run-once/store.js";

export { pipeline } from "./pipeline/pipeline.js";
export type { PolicyErrorOf } from "./pipeline/pipeline.js";
export { standardPipeline } from "./pipeline/standard-pipeline.js";
export type { StandardPipelineOptions } from "./pipeline/standard-pipeline.js";
