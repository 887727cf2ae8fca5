import { err, type AnyResult } from "@turnout/core";
import { isResult, isThenable } from "@turnout/core/integration";
import { isCancellation } from "../policy/failures.js";
import type { Scope } from "../policy/scope.js";
import { operationResult, type Step } from "../policy/strategy.js";
import { CircuitOpenError } from "./circuit-open-error.js";
import type { BreakerSettings } from "./options.js";

/** What a call says about the dependency. A throw or a cancellation says nothing: `unknown`. */
type Verdict = "success" | "failure" | "unknown";

/** Permission to make one call. */
export interface Permit {
  readonly state: "closed" | "probing";
  /** Gives a promise, which never rejects, when the circuit is not in this process. */
  settle(verdict: Verdict, error?: unknown): Promise<void> | void;
}

interface Rejection {
  readonly state: CircuitOpenError["data"]["state"];
  readonly retryAfterMs?: number | undefined;
  readonly lastFailure?: unknown;
}

/** A circuit's answer to a caller. */
export type Admission = Permit | Rejection;

/** Acts on a circuit's answer: makes the call and tells the circuit how it went, or rejects it. */
export function proceed(
  admission: Admission,
  settings: BreakerSettings,
  next: Step,
  scope: Scope,
): Promise<AnyResult> {
  switch (admission.state) {
    case "closed":
      return supervise(admission, settings, next, scope);
    case "probing":
      return superviseProbe(admission, settings, next, scope);
    default:
      return Promise.resolve(reject(admission, settings, scope));
  }
}

function supervise(permit: Permit, settings: BreakerSettings, next: Step, scope: Scope) {
  return next(scope).then(
    (outcome) => {
      if (!isResult(outcome) || !outcome.ok || scope.aborted) {
        return settleOtherwise(permit, settings, scope, outcome);
      }
      const settling = permit.settle("success");
      return settling ? settling.then(() => outcome) : outcome;
    },
    // A throw tells a closed circuit nothing, but a probe has a place to give up.
    permit.state === "closed" ? undefined : (thrown: unknown) => rethrow(permit, thrown),
  );
}

async function settleOtherwise(
  permit: Permit,
  { isFailure }: BreakerSettings,
  scope: Scope,
  outcome: unknown,
): Promise<AnyResult> {
  try {
    const result = operationResult(outcome);
    if (result.ok || scope.aborted || isCancellation(result.error)) {
      await permit.settle("unknown");
    } else {
      // An answer that is there is not awaited, so the very next call meets an open circuit.
      const answer = isFailure(result.error, scope.run);
      const hasFailed = isThenable(answer) ? await answer : answer;
      await permit.settle(hasFailed ? "failure" : "success", result.error);
    }
    return result;
  } catch (thrown) {
    return rethrow(permit, thrown);
  }
}

async function rethrow(permit: Permit, thrown: unknown): Promise<never> {
  await permit.settle("unknown");
  throw thrown;
}

/** An aborted probe gives up its place at once, since its operation may never end. */
function superviseProbe(permit: Permit, settings: BreakerSettings, next: Step, scope: Scope) {
  const giveUp = () => void permit.settle("unknown");
  scope.onAbort(giveUp);
  return supervise(permit, settings, next, scope).finally(() => scope.offAbort(giveUp));
}

function reject(rejection: Rejection, { name, report, circuitKey }: BreakerSettings, scope: Scope) {
  const { state, retryAfterMs, lastFailure } = rejection;
  const error = new CircuitOpenError({ name, state }, { retryAfterMs, cause: lastFailure });
  report?.("circuit.rejected", { state, key: circuitKey(scope.run.key), retryAfterMs }, error);
  return err(error);
}
