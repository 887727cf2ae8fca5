import type { AnyResult, CancelledError, DomainError } from "@turnout/core";
import {
  RETRY_EVENTS,
  REPORTING_RULES,
  reporter,
  type ReportingOptions,
} from "../policy/events.js";
import {
  inProgressWaitOf,
  isRetryableOrInProgress,
  retryAfterOf,
  type ErrorPredicate,
} from "../policy/failures.js";
import { callback, checkOptions, count, delay, nested, rule } from "../policy/option-rules.js";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { cancelled, type Scope } from "../policy/scope.js";
import { operationResult, type Step } from "../policy/strategy.js";
import { sleep } from "../policy/waiting.js";
import { now } from "../state/clock.js";
import { toBackoff, type BackoffFunction, type BackoffOptions } from "./backoff.js";
import { RetryBudget, type RetryBudgetOptions } from "./budget.js";

/** The argument of `onRetry`: a retry whose delay is about to start. */
export interface ScheduledRetry {
  /** The attempt that failed, counting from 1. */
  readonly attempt: number;
  /** The attempt's error. */
  readonly error: unknown;
  /** The delay before the next attempt. */
  readonly delayMs: number;
}

/** The options of `retry`. */
export interface RetryOptions extends ReportingOptions {
  /** The most calls to make, counting the first. Default: 3. */
  readonly attempts?: number | undefined;
  /** How long to wait between calls. Default: exponential from 200 ms, with jitter. */
  readonly backoff?: BackoffOptions | BackoffFunction | undefined;
  /** Caps the delays that `backoff` gives. Default: 10,000. */
  readonly maxDelayMs?: number | undefined;
  /** An error whose `retryAfterMs` is longer than this is returned, not retried. Default: 20,000. */
  readonly maxRetryAfterMs?: number | undefined;
  /** Which errors to retry. Default: transient (not `CircuitOpenError`), and HTTP 500, 502, 52x. */
  readonly when?: ErrorPredicate | undefined;
  /** A retry budget, which limits the retries of all runs together. Default: no limit. */
  readonly budget?: RetryBudgetOptions | undefined;
  /**
   * Called before each wait. If it returns a promise, the next call also waits for that. A throw or
   * a rejection is ignored.
   */
  readonly onRetry?: ((retry: ScheduledRetry) => unknown) | undefined;
}

/**
 * Calls the operation again after a transient failure. When it stops trying, it returns the
 * operation's last error.
 *
 * @example
 * const user = await retry({ attempts: 5 }).run(({ signal }) => fetchUser(id, signal));
 */
export function retry(options: RetryOptions = {}): ResiliencePolicy<CancelledError> {
  checkOptions("retry", options, {
    attempts: count(1),
    backoff: rule("an object or a function", (value) => Object(value) === value),
    maxDelayMs: delay(0),
    maxRetryAfterMs: delay(0),
    when: callback,
    budget: nested,
    onRetry: callback,
    ...REPORTING_RULES,
  });
  const { attempts = 3, maxDelayMs = 10_000, maxRetryAfterMs = 20_000 } = options;
  const { when = isWorthRetrying, onRetry } = options;
  const backoff = toBackoff(options.backoff ?? {}, maxDelayMs);
  const budget = options.budget && new RetryBudget(options.budget);
  const report = reporter(RETRY_EVENTS, options, "retry");

  function reasonToStop(attempt: number, error: unknown): string | undefined {
    if (attempt >= attempts) return "attempts";
    return (retryAfterOf(error) ?? 0) > maxRetryAfterMs ? "retry-after" : undefined;
  }

  async function shouldRetry(error: unknown, { aborted, run }: Scope): Promise<boolean> {
    if (aborted || !(run.idempotent || (await run.repeatWhen?.(error)))) return false;
    return when(error);
  }

  async function prepare(scheduled: ScheduledRetry): Promise<void> {
    try {
      await onRetry?.(scheduled);
    } catch {
      // A hook that fails must not cost the run its retry.
    }
  }

  async function keepTrying(next: Step, scope: Scope, result: AnyResult): Promise<AnyResult> {
    let patienceMs = attempts > 1 ? maxRetryAfterMs : 0;
    for (let attempt = 1, counted = 1, delayMs = 0; !result.ok; attempt++) {
      const { error } = result;
      if (!(await shouldRetry(error, scope)) || scope.aborted) break;
      const failed = { attempt, error, previousDelayMs: delayMs };
      // Asking whether an earlier attempt has finished repeats no work, so it uses up no attempt.
      const pollMs = inProgressWaitOf(error);
      const isPoll = pollMs !== undefined && (patienceMs -= pollMs) >= 0;
      let reason = isPoll ? undefined : reasonToStop(counted++, error);
      if (reason === undefined) {
        delayMs = isPoll ? pollMs : Math.max(backoff(failed), retryAfterOf(error) ?? 0);
        // This error tells the caller more than the `TimeoutError` that the wait would end in.
        if (now() + delayMs >= scope.deadline) reason = "timeout";
        else if (!isPoll && budget?.trySpend() === false) reason = "budget";
      }
      if (reason !== undefined) {
        report?.("retry.exhausted", { attempt, reason }, error);
        break;
      }

      const prepared = prepare({ attempt, error, delayMs });
      report?.("retry.scheduled", { attempt, delayMs }, error);
      await sleep(delayMs, scope);
      if (!scope.aborted) await prepared;
      result = scope.aborted ? cancelled(scope.reason) : operationResult(await next(scope));
    }
    return result;
  }

  return toPolicy((next) => (scope) => {
    budget?.earn();
    // A timeout around the retry is for all attempts, so each of them keeps its own default.
    scope.timeoutMs = undefined;
    return next(scope).then((outcome) => {
      const result = operationResult(outcome);
      return result.ok ? result : keepTrying(next, scope, result);
    });
  });
}

/** An open breaker is there to fail fast, which waiting for it would undo. */
function isWorthRetrying(error: unknown): boolean {
  return isRetryableOrInProgress(error) && (error as DomainError).code !== "Circuit.Open";
}
