import type { CancelledError, Policy, TimeoutError } from "@turnout/core";
import { circuitBreaker } from "../circuit-breaker/circuit-breaker.js";
import type { CircuitOpenError } from "../circuit-breaker/circuit-open-error.js";
import type { CircuitBreakerOptions } from "../circuit-breaker/options.js";
import { REPORTING_RULES, type ReportingOptions } from "../policy/events.js";
import { checkOptions, delay, nested } from "../policy/option-rules.js";
import type { ResiliencePolicy } from "../policy/resilience-policy.js";
import { retry, type RetryOptions } from "../retry/retry.js";
import { defaultTimeout, timeout } from "../timeout/timeout.js";
import { isPolicy, pipeline, type PolicyErrorOf } from "./pipeline.js";

const DEFAULT_TOTAL_MS = 30_000;
const DEFAULT_ATTEMPT_MS = 10_000;

/** The options of `standardPipeline`. Its `name` and `onEvent` are the defaults of every part. */
export interface StandardPipelineOptions extends ReportingOptions {
  /** The timeout of the whole run, retries included. Default: 30,000, or none if an attempt is given that long. */
  readonly totalTimeoutMs?: number | undefined;
  /** The options of `retry`. */
  readonly retry?: RetryOptions | undefined;
  /** The options of `circuitBreaker`. */
  readonly circuitBreaker?: CircuitBreakerOptions | undefined;
  /** The timeout of each attempt. Default: 10,000, or an HTTP call's longer `timeoutMs`. */
  readonly attemptTimeoutMs?: number | undefined;
}

/**
 * The usual protection for calls to one dependency: a total timeout, around a retry, around a
 * circuit breaker, around a timeout for each attempt.
 *
 * @example
 * const policy = standardPipeline({ name: "inventory", attemptTimeoutMs: 2_000 });
 */
export function standardPipeline(
  options?: StandardPipelineOptions,
): ResiliencePolicy<TimeoutError | CircuitOpenError | CancelledError>;
/** `standardPipeline` with your own circuit breaker, to monitor it or share it through Redis. */
export function standardPipeline<Breaker extends Policy>(
  options: Omit<StandardPipelineOptions, "circuitBreaker"> & { readonly circuitBreaker: Breaker },
): ResiliencePolicy<TimeoutError | PolicyErrorOf<Breaker> | CancelledError>;
export function standardPipeline(
  options: Omit<StandardPipelineOptions, "circuitBreaker"> & {
    readonly circuitBreaker?: CircuitBreakerOptions | Policy | undefined;
  } = {},
): ResiliencePolicy {
  checkOptions("standardPipeline", options, {
    totalTimeoutMs: delay(1),
    retry: nested,
    circuitBreaker: nested,
    attemptTimeoutMs: delay(1),
    ...REPORTING_RULES,
  });
  const { totalTimeoutMs, attemptTimeoutMs } = options;
  const { name = "standardPipeline", onEvent, circuitBreaker: breaker } = options;
  const reporting = (part?: ReportingOptions) => ({
    name: part?.name ?? name,
    onEvent: part?.onEvent ?? onEvent,
  });

  const limit = (setMs: number | undefined, defaultMs: number) =>
    setMs === undefined ? defaultTimeout(defaultMs, reporting()) : timeout(setMs, reporting());

  const attempts = pipeline(
    retry({ ...options.retry, ...reporting(options.retry) }),
    isPolicy(breaker) ? breaker : circuitBreaker({ ...breaker, ...reporting(breaker) }),
    limit(attemptTimeoutMs, DEFAULT_ATTEMPT_MS),
  );
  const defaultGivesWay =
    totalTimeoutMs === undefined && (attemptTimeoutMs ?? 0) >= DEFAULT_TOTAL_MS;
  return defaultGivesWay ? attempts : pipeline(limit(totalTimeoutMs, DEFAULT_TOTAL_MS), attempts);
}
