import { err, TimeoutError, type CancelledError } from "@turnout/core";
import {
  TIMEOUT_EVENTS,
  REPORTING_RULES,
  reporter,
  type ReportingOptions,
} from "../policy/events.js";
import { fork } from "../policy/fork.js";
import { checkOptions, delay } from "../policy/option-rules.js";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { operationResult, type Step, type Strategy } from "../policy/strategy.js";
import { now } from "../state/clock.js";

/**
 * Ends a run with a `TimeoutError` after `timeoutMs`, and aborts the operation's signal. It does not
 * wait for the operation to notice.
 *
 * @example
 * const user = await timeout(2_000).run(({ signal }) => fetchUser(id, signal));
 */
export function timeout(
  timeoutMs: number,
  options: ReportingOptions = {},
): ResiliencePolicy<TimeoutError | CancelledError> {
  checkOptions("timeout", { timeoutMs }, { timeoutMs: delay(1) }, ["timeoutMs"]);
  checkOptions("timeout", options, REPORTING_RULES);
  return toPolicy((next) =>
    expireAfter(timeoutMs, options, (scope) => {
      scope.timeoutMs = timeoutMs;
      return next(scope);
    }),
  );
}

/** A timeout that the user did not set. It gives way to one that they did, unless that is shorter. */
export function defaultTimeout(timeoutMs: number, options: ReportingOptions): ResiliencePolicy {
  return toPolicy((next) => {
    const limited = expireAfter(timeoutMs, options, next);
    return (scope) =>
      Math.max(scope.timeoutMs ?? 0, scope.run.operationTimeoutMs ?? 0) >= timeoutMs
        ? next(scope).then(operationResult)
        : limited(scope);
  });
}

function expireAfter(
  timeoutMs: number,
  options: ReportingOptions,
  next: Step,
): ReturnType<Strategy> {
  const report = reporter(TIMEOUT_EVENTS, options, "timeout");
  const withDeadline: Step = (scope) => {
    scope.deadline = Math.min(scope.deadline, now() + timeoutMs);
    return next(scope);
  };

  return (parent) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        const error = new TimeoutError(`The operation timed out after ${timeoutMs} ms`);
        resolve(err(error));
        scope.abort(error);
        report?.("timeout.expired", { timeoutMs }, error);
      }, timeoutMs);

      const scope = fork(
        parent,
        withDeadline,
        (result) => {
          clearTimeout(timer);
          resolve(result);
        },
        (thrown) => {
          clearTimeout(timer);
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it is
          reject(thrown);
        },
      );
    });
}
