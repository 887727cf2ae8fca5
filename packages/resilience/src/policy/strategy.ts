import type { AnyResult, PolicyContext } from "@turnout/core";
import { expectResult, promiseOf } from "@turnout/core/integration";
import { cancelled, type Scope } from "./scope.js";

/**
 * The rest of a run, down to the operation. It may reject, but never throws. Whoever handles its
 * outcome also checks that it is a result, which saves every run a promise.
 */
export type Step = (scope: Scope) => Promise<unknown>;

/** What every policy is made of. Steps are joined once, when the policy is made. */
export type Strategy = (next: Step) => (scope: Scope) => Promise<AnyResult>;

class Context implements PolicyContext {
  readonly attempt: number;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.attempt = ++scope.run.calls;
    this.#scope = scope;
  }

  get signal(): AbortSignal {
    return this.#scope.signal;
  }

  get timeoutMs(): number | undefined {
    return this.#scope.timeoutMs;
  }
}

/** The last step of every run. */
export function callOperation(scope: Scope): Promise<unknown> {
  if (scope.aborted) return Promise.resolve(cancelled(scope.reason));
  const { operation } = scope.run;
  try {
    return Promise.resolve<unknown>(promiseOf(operation(new Context(scope))));
  } catch (thrown) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it is
    return Promise.reject(thrown);
  }
}

export function operationResult(value: unknown): AnyResult {
  const advice = "return ok(value), or wrap the call in AsyncResult.try";
  return expectResult(value, "What the operation returns", advice);
}
