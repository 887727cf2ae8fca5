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
  const report = reporter(TIMEOUT_EVENTS, options, "timeout");

  return toPolicy(
    (next) => (parent) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(() => {
          const error = new TimeoutError(`The operation timed out after ${timeoutMs} ms`);
          resolve(err(error));
          scope.abort(error);
          report?.("timeout.expired", { timeoutMs }, error);
        }, timeoutMs);

        const scope = fork(
          parent,
          next,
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
      }),
  );
}
