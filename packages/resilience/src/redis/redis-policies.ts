import type {
  AwaitableResult,
  CancelledError,
  ErrorOf,
  PolicyContext,
  RateLimitedError,
  UnavailableError,
  ValueOf,
} from "@turnout/core";
import type { CircuitOpenError } from "../circuit-breaker/circuit-open-error.js";
import type { CircuitBreakerOptions } from "../circuit-breaker/options.js";
import type { Operation } from "../memoize/flights.js";
import type { CacheKey } from "../memoize/options.js";
import {
  REDIS_EVENTS,
  REPORTING_RULES,
  reporter,
  type ReportingOptions,
} from "../policy/events.js";
import { checkOptions, delay, oneOf, period, text } from "../policy/option-rules.js";
import type { ResiliencePolicy } from "../policy/resilience-policy.js";
import type { RateLimitOptions } from "../rate-limit/options.js";
import type { RunOnceError } from "../run-once/run-once.js";
import { sharedCircuitBreaker, type SharedCircuitBreaker } from "./circuit-breaker.js";
import { toDriver, type RedisClient } from "./client.js";
import { Connection } from "./connection.js";
import { sharedMemoize, type SharedMemoized, type SharedMemoizeOptions } from "./memoize.js";
import { sharedRateLimit } from "./rate-limit.js";
import { sharedRunOnce, type SharedRunOnceOptions } from "./run-once.js";

/** The options of `redisPolicies`. Its `onEvent` is also the default of every policy that it makes. */
export interface RedisPoliciesOptions extends ReportingOptions {
  /** The prefix of every Redis key. Default: `turnout`. */
  readonly prefix?: string | undefined;
  /**
   * What runs do while Redis is down. With `local`, each process keeps breakers and limits of its
   * own, and nothing is cached. With `refuse`, they fail with an `UnavailableError`. Default: `local`.
   */
  readonly whenDown?: "local" | "refuse" | undefined;
  /** How long Redis may take to answer before it counts as down. Default: 500. */
  readonly timeoutMs?: number | undefined;
  /** How long runs skip Redis after it has failed. Default: 1,000. */
  readonly pauseMs?: number | undefined;
}

/**
 * Makes policies whose state is in Redis. Policies with the same `name` share state across
 * processes. `Down` is the error that a run may give while Redis is down.
 */
export interface RedisPolicies<Down = never> {
  /** A `circuitBreaker` that opens, probes and closes for every process at once. */
  circuitBreaker(
    options: CircuitBreakerOptions & { readonly name: string },
  ): SharedCircuitBreaker<CircuitOpenError | CancelledError | Down>;
  /** A `rateLimit` that admits `limit` runs among all processes together. */
  rateLimit(
    options: RateLimitOptions & { readonly name: string },
  ): ResiliencePolicy<RateLimitedError | CancelledError | Down>;
  /** A `runOnce` whose keys every process shares. It refuses to run while Redis is down. */
  runOnce(options: SharedRunOnceOptions): ResiliencePolicy<RunOnceError>;
  /** A `memoize` whose cache every process shares. */
  memoize<R extends AwaitableResult, Input extends CacheKey = void>(
    operation: (input: Input, context: PolicyContext) => R,
    options: SharedMemoizeOptions<Input, ValueOf<R>>,
  ): SharedMemoized<Input, ValueOf<R>, ErrorOf<R> | CancelledError | Down>;
  /** A shared `memoize` for a function of any input, with the cache key that `key` returns. */
  memoize<R extends AwaitableResult, Input>(
    operation: (input: Input, context: PolicyContext) => R,
    options: SharedMemoizeOptions<Input, ValueOf<R>> & { readonly key: (input: Input) => CacheKey },
  ): SharedMemoized<Input, ValueOf<R>, ErrorOf<R> | CancelledError | Down>;
}

/**
 * Shares breakers, rate limits, caches and idempotency keys between processes, on your own Redis client.
 *
 * @example
 * const client = await createClient({ url }).on("error", console.error).connect();
 * const shared = redisPolicies(client);
 * const logins = shared.rateLimit({ name: "logins", limit: 5, windowMs: 60_000 });
 */
export function redisPolicies(
  client: RedisClient,
  options?: RedisPoliciesOptions & { readonly whenDown?: "local" | undefined },
): RedisPolicies;
/** With `whenDown: "refuse"`, every run may also give an `UnavailableError`. */
export function redisPolicies(
  client: RedisClient,
  options: RedisPoliciesOptions,
): RedisPolicies<UnavailableError>;
export function redisPolicies(
  client: RedisClient,
  options: RedisPoliciesOptions = {},
): RedisPolicies<UnavailableError> {
  checkOptions("redisPolicies", options, {
    prefix: text,
    whenDown: oneOf("local", "refuse"),
    timeoutMs: delay(1),
    pauseMs: period(0),
    ...REPORTING_RULES,
  });
  const connection = new Connection(toDriver(client), {
    prefix: options.prefix ?? "turnout",
    refusesWhenDown: options.whenDown === "refuse",
    timeoutMs: options.timeoutMs ?? 500,
    pauseMs: options.pauseMs ?? 1_000,
    report: reporter(REDIS_EVENTS, options, "redisPolicies"),
  });

  function named<Options extends ReportingOptions>(label: string, given: Options): Options {
    if (given?.name === undefined) {
      throw new TypeError(`${label}: name is required, since processes share a policy by its name`);
    }
    return { ...given, onEvent: given.onEvent ?? options.onEvent };
  }

  return {
    circuitBreaker: (given) => sharedCircuitBreaker(connection, named("circuitBreaker", given)),
    rateLimit: (given) => sharedRateLimit(connection, named("rateLimit", given)),
    runOnce: (given) => sharedRunOnce(connection, named("runOnce", given)),
    memoize: (operation: Operation, given: SharedMemoizeOptions<unknown, unknown>) =>
      sharedMemoize(connection, operation, named("memoize", given)),
  } as RedisPolicies<UnavailableError>;
}
