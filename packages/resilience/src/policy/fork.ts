import type { AnyResult } from "@turnout/core";
import { notify, onAbort } from "@turnout/core/integration";
import { cancelled, Scope } from "./scope.js";
import { operationResult, type Step } from "./strategy.js";

/**
 * Runs `next` in a scope of its own, which the caller may abort to give up on it. Its outcome is
 * then dropped, and a value goes to `onDiscard`. An abort of `parent` aborts it too, and is
 * reported at once as a cancelled result.
 */
export function fork(
  parent: Scope,
  next: Step,
  onResult: (result: AnyResult, scope: Scope) => void,
  onThrown: (thrown: unknown) => void,
): Scope {
  const scope = new Scope(parent.run, parent.hold);
  scope.deadline = parent.deadline;
  scope.timeoutMs = parent.timeoutMs;
  const cancel = () => {
    if (scope.aborted) return;
    scope.abort(parent.reason);
    onResult(cancelled(parent.reason), scope);
  };
  if (parent.aborted) {
    cancel();
    return scope;
  }

  const fail = (thrown: unknown) => {
    parent.offAbort(cancel);
    if (!scope.aborted) onThrown(thrown);
  };
  parent.onAbort(cancel);
  const work = next(scope);
  parent.hold?.extendOver(work);
  work.then((outcome) => {
    let result: AnyResult;
    try {
      result = operationResult(outcome);
    } catch (thrown) {
      return fail(thrown);
    }
    parent.offAbort(cancel);
    if (!scope.aborted) onResult(result, scope);
    else if (result.ok) notify(scope.run.onDiscard, result.value);
  }, fail);
  return scope;
}

/** A fork that `signal` aborts too, as a promise. It leaves nothing on the signal. */
export function forkUntilAborted(
  signal: AbortSignal,
  parent: Scope,
  next: Step,
): Promise<AnyResult> {
  if (signal.aborted) return Promise.resolve(cancelled(signal.reason));
  return new Promise((resolve, reject) => {
    // Watching starts before the work does, because the work itself may abort the signal.
    const watched: Step = (scope) => {
      unwatch = onAbort(signal, () => {
        resolve(cancelled(signal.reason));
        scope.abort(signal.reason);
      });
      return next(scope);
    };
    let unwatch: (() => void) | undefined;
    fork(
      parent,
      watched,
      (result) => {
        unwatch?.();
        resolve(result);
      },
      (thrown) => {
        unwatch?.();
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it is
        reject(thrown);
      },
    );
  });
}
