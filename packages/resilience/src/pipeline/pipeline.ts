import type { CancelledError, Policy } from "@turnout/core";
import { asyncFrom } from "@turnout/core/integration";
import { forkUntilAborted } from "../policy/fork.js";
import { strategyOf, toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { operationResult, type Strategy } from "../policy/strategy.js";

/** The errors that a policy, or any of a union of policies, adds to an operation's. */
export type PolicyErrorOf<P> = P extends Policy<infer E> ? E : never;

/**
 * Joins policies into one, the outermost first. Any `Policy` can take part, and keeps its state:
 * a breaker that is in two pipelines opens for both.
 *
 * @example
 * const policy = pipeline(retry(), circuitBreaker(), timeout(2_000));
 */
export function pipeline<Policies extends readonly Policy[]>(
  ...policies: Policies
): ResiliencePolicy<PolicyErrorOf<Policies[number]> | CancelledError> {
  if (policies.length === 0) throw new TypeError("pipeline needs at least one policy");
  const strategies = policies.map((policy, index) => {
    if (!isPolicy(policy)) {
      throw new TypeError(`pipeline: argument ${index + 1} must be a policy, such as retry()`);
    }
    return strategyOf(policy) ?? adapt(policy);
  });
  const strategy = strategies.reduce((outer, inner) => (next) => outer(inner(next)));
  const joined = toPolicy<never>(strategy);
  return policies.some((policy) => policy.runsOnce) ? { ...joined, runsOnce: true } : joined;
}

export function isPolicy(value: unknown): value is Policy {
  return typeof (value as Partial<Policy> | null | undefined)?.run === "function";
}

/** Makes a strategy of a policy from elsewhere, which speaks in real signals. */
function adapt(policy: Policy): Strategy {
  return (next) => async (scope) => {
    const { key, fingerprint, errors, idempotent, repeatWhen, healthyWhen } = scope.run;
    const { operationTimeoutMs, onDiscard } = scope.run;
    const result = await policy.run(
      ({ signal }) => asyncFrom(forkUntilAborted(signal, scope, next)),
      {
        signal: scope.signal,
        key,
        fingerprint,
        errors,
        idempotent,
        repeatWhen,
        healthyWhen,
        operationTimeoutMs,
        onDiscard,
      },
    );
    return operationResult(result);
  };
}
