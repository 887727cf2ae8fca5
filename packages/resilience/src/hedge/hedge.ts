import type { AnyResult, CancelledError, Err } from "@turnout/core";
import { isThenable } from "@turnout/core/integration";
import {
  HEDGE_EVENTS,
  REPORTING_RULES,
  reporter,
  type ReportingOptions,
} from "../policy/events.js";
import { isRetryableOrInProgress, retryAfterOf, type ErrorPredicate } from "../policy/failures.js";
import { fork } from "../policy/fork.js";
import { callback, checkOptions, count, delay } from "../policy/option-rules.js";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import type { Scope } from "../policy/scope.js";
import { operationResult, type Step } from "../policy/strategy.js";

/** The options of `hedge`. */
export interface HedgeOptions extends ReportingOptions {
  /** How long to wait for an answer before starting one more call. */
  readonly delayMs: number;
  /** The most calls to make, counting the first. Default: 2. */
  readonly attempts?: number | undefined;
  /** Which errors start another call. Any other ends the run. Default: transient errors, and HTTP 500, 502 and 52x. */
  readonly when?: ErrorPredicate | undefined;
}

/**
 * Starts another call when the first is slow or fails transiently, and takes the first answer. The
 * losers are aborted, and their values go to the run's `onDiscard`.
 *
 * @example
 * const price = await hedge({ delayMs: 50 }).run(({ signal }) => fetchPrice(sku, signal));
 */
export function hedge(options: HedgeOptions): ResiliencePolicy<CancelledError> {
  const rules = { delayMs: delay(0), attempts: count(1), when: callback, ...REPORTING_RULES };
  checkOptions("hedge", options, rules, ["delayMs"]);
  const { delayMs, attempts = 2, when = isRetryableOrInProgress } = options;
  const report = reporter(HEDGE_EVENTS, options, "hedge");

  function race(next: Step, parent: Scope): Promise<AnyResult> {
    return new Promise((resolve, reject) => {
      const running = new Set<Scope>();
      let started = 0;
      let undecided = 0;
      let mayStart = true;
      let timer: ReturnType<typeof setTimeout> | undefined;

      function start() {
        clearTimeout(timer);
        if (++started > 1) report?.("hedge.started", { attempt: started });
        mayStart = started < attempts;
        if (mayStart) timer = setTimeout(start, delayMs);
        running.add(fork(parent, next, judge, fail));
      }

      function judge(result: AnyResult, call: Scope) {
        running.delete(call);
        if (result.ok || parent.aborted) return finish(result);
        undecided++;
        try {
          const isPicked = when(result.error);
          if (isThenable(isPicked)) isPicked.then((answer) => decide(result, answer), fail);
          else decide(result, isPicked);
        } catch (thrown) {
          fail(thrown);
        }
      }

      function decide(result: Err<unknown>, isPicked: unknown) {
        undecided--;
        if (!isPicked || parent.aborted) return finish(result);
        // A dependency that asks for a pause must not get another call straight away.
        if (retryAfterOf(result.error)) stopStarting();
        if (mayStart) start();
        else if (running.size + undecided === 0) finish(result);
      }

      function stopStarting() {
        mayStart = false;
        clearTimeout(timer);
      }

      function abortLosers() {
        stopStarting();
        for (const loser of running) loser.abort(parent.reason);
      }

      function finish(result: AnyResult) {
        resolve(result);
        abortLosers();
      }

      function fail(thrown: unknown) {
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it is
        reject(thrown);
        abortLosers();
      }

      start();
    });
  }

  return toPolicy(
    (next) => (scope) =>
      scope.run.idempotent ? race(next, scope) : next(scope).then(operationResult),
  );
}
