import { isDomainError } from "@turnout/core";
import { isThenable, notify } from "@turnout/core/integration";
import {
  CIRCUIT_EVENTS,
  REPORTING_RULES,
  reporter,
  type Report,
  type ReportingOptions,
} from "../policy/events.js";
import { isRetryable, retryAfterOf, type ErrorPredicate } from "../policy/failures.js";
import { callback, checkOptions, count, flag, fraction, period } from "../policy/option-rules.js";
import { checkKey } from "../policy/resilience-policy.js";
import type { Run } from "../policy/scope.js";
import { DEFAULT_MAX_KEYS } from "../state/lru-map.js";

/** `closed` admits every call, `half-open` only probes, and `open` and `isolated` none. */
export type CircuitState = "closed" | "open" | "half-open" | "isolated";

/** The argument of `onStateChange`. */
export interface CircuitStateChange {
  /** The state that the circuit left. */
  readonly from: CircuitState;
  /** The state that it is in now. */
  readonly to: CircuitState;
  /** Which circuit, for a breaker with `perKey`. */
  readonly key: string | undefined;
  /** The failure that opened the circuit, when `to` is `open`. */
  readonly error: unknown;
}

/** The options of `circuitBreaker`. */
export interface CircuitBreakerOptions extends ReportingOptions {
  /** Opens after this many failures in a row. Default: 5, unless `failureRate` is given. */
  readonly failures?: number | undefined;
  /** Opens when this share of the calls in `windowMs` has failed, above 0 and at most 1. */
  readonly failureRate?: number | undefined;
  /** How far back `failureRate` looks. Default: 30,000. */
  readonly windowMs?: number | undefined;
  /** How many calls the window must hold before `failureRate` applies. Default: 10. */
  readonly minCalls?: number | undefined;
  /** How long the circuit stays open before it admits trial calls (probes). Default: 10,000. */
  readonly openMs?: number | undefined;
  /**
   * Keeps the circuit open past `openMs` for the `retryAfterMs` of the failure that opened it, up
   * to this limit. Default: 0, which ignores `retryAfterMs`.
   */
  readonly maxRetryAfterMs?: number | undefined;
  /** How many trial calls a half-open circuit admits. All must succeed to close it. Default: 1. */
  readonly probes?: number | undefined;
  /** How long an unfinished probe holds its slot before another is admitted. Default: 30,000. */
  readonly maxProbeMs?: number | undefined;
  /**
   * Which errors count as failures. Any other counts as a success, and a cancellation as neither.
   * Default: transient kinds, `dependency`, `unexpected`, and whatever is not a `DomainError`,
   * unless the run's `healthyWhen` picks it.
   */
  readonly when?: ErrorPredicate | undefined;
  /** Whether each `key` has a circuit of its own. Runs without a key share one. Default: `false`. */
  readonly perKey?: boolean | undefined;
  /** How many circuits to keep in memory. The least recently used is reset. Default: 10,000. */
  readonly maxKeys?: number | undefined;
  /** Called on each change of state. If it throws or rejects, that is ignored. */
  readonly onStateChange?: ((change: CircuitStateChange) => unknown) | undefined;
}

/** The options, checked and with their defaults. */
export interface BreakerSettings {
  readonly name: string;
  readonly failures: number;
  readonly failureRate: number | undefined;
  readonly windowMs: number;
  readonly minCalls: number;
  readonly openMs: number;
  readonly maxRetryAfterMs: number;
  readonly probes: number;
  readonly maxProbeMs: number;
  readonly maxKeys: number;
  readonly isFailure: (error: unknown, run: Run) => boolean | PromiseLike<boolean>;
  /** The key of the circuit that serves a run's key. */
  readonly circuitKey: (key: string | undefined) => string | undefined;
  readonly report: Report<typeof CIRCUIT_EVENTS> | undefined;
  readonly announce: (change: CircuitStateChange) => void;
}

const EVENT_OF_STATE = {
  closed: "circuit.closed",
  open: "circuit.opened",
  "half-open": "circuit.half-opened",
  isolated: "circuit.isolated",
} as const;

export function toSettings(options: CircuitBreakerOptions): BreakerSettings {
  check(options);
  const { name = "circuitBreaker", perKey = false, when, onStateChange } = options;
  const report = reporter(CIRCUIT_EVENTS, options, name);
  return {
    name,
    failures: options.failures ?? 5,
    failureRate: options.failureRate,
    windowMs: options.windowMs ?? 30_000,
    minCalls: options.minCalls ?? 10,
    openMs: options.openMs ?? 10_000,
    maxRetryAfterMs: options.maxRetryAfterMs ?? 0,
    probes: options.probes ?? 1,
    maxProbeMs: options.maxProbeMs ?? 30_000,
    maxKeys: options.maxKeys ?? DEFAULT_MAX_KEYS,
    isFailure: when ? (error) => when(error) : countsByDefault,
    report,
    circuitKey(key) {
      checkKey(key);
      return perKey ? key : undefined;
    },
    announce(change) {
      const { from, to, key, error } = change;
      if (from === to) return;
      notify(onStateChange, change);
      report?.(EVENT_OF_STATE[to], { from, key }, error);
    },
  };
}

/** How long this failure opens a circuit for. */
export function openMsAfter(error: unknown, settings: BreakerSettings): number {
  return Math.max(settings.openMs, Math.min(retryAfterOf(error) ?? 0, settings.maxRetryAfterMs));
}

function check(options: CircuitBreakerOptions): void {
  checkOptions("circuitBreaker", options, {
    failures: count(1),
    failureRate: fraction,
    windowMs: period(1),
    minCalls: count(1),
    openMs: period(1),
    maxRetryAfterMs: period(0),
    probes: count(1),
    maxProbeMs: period(1),
    when: callback,
    perKey: flag,
    maxKeys: count(1),
    onStateChange: callback,
    ...REPORTING_RULES,
  });
  const isByRate = options.failureRate !== undefined;
  if (isByRate && options.failures !== undefined) {
    throw new TypeError("circuitBreaker: give failures or failureRate, not both");
  }
  if (!isByRate && (options.windowMs ?? options.minCalls) !== undefined) {
    throw new TypeError("circuitBreaker: windowMs and minCalls need failureRate");
  }
}

function countsByDefault(error: unknown, run: Run): boolean | PromiseLike<boolean> {
  if (!isDependencyFault(error)) return false;
  const isHealthy = run.healthyWhen?.(error);
  return isThenable(isHealthy) ? isHealthy.then((answer) => !answer) : !isHealthy;
}

// Not `isServerError`: another service's 404 is answered as a 502, yet that service is healthy.
function isDependencyFault(error: unknown): boolean {
  if (!isDomainError(error)) return true;
  return isRetryable(error) || error.kind === "dependency" || error.kind === "unexpected";
}
