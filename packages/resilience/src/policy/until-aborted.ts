import type { AnyResult } from "@turnout/core";
import { notify, onAbort } from "@turnout/core/integration";
import { cancelled, type Scope } from "./scope.js";

/**
 * Makes a whole run, which ends at once if the caller's signal aborts. A value that comes after
 * that goes to `onDiscard`. Nothing is left on the signal either way.
 */
export function untilAborted(
  signal: AbortSignal,
  root: Scope,
  work: (scope: Scope) => Promise<AnyResult>,
): Promise<AnyResult> {
  if (signal.aborted) return Promise.resolve(cancelled(signal.reason));
  return new Promise((resolve, reject) => {
    // Watching starts before the work does, because the work itself may abort the signal.
    const unwatch = onAbort(signal, () => {
      resolve(cancelled(signal.reason));
      root.abort(signal.reason);
    });
    work(root).then(
      (result) => {
        unwatch();
        if (!root.aborted) resolve(result);
        else if (result.ok) notify(root.run.onDiscard, result.value);
      },
      (thrown: unknown) => {
        unwatch();
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it is
        reject(thrown);
      },
    );
  });
}
