import { Result, type AnyResult, type PolicyContext } from "@turnout/core";
import { cancelled, type Scope } from "./scope.js";

/** The rest of a run, down to the operation. It may reject, but never throws. */
export type Step = (scope: Scope) => Promise<AnyResult>;

/** What every policy is made of. Steps are joined once, when the policy is made. */
export type Strategy = (next: Step) => Step;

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
}

/** The last step of every run. */
export function callOperation(scope: Scope): Promise<AnyResult> {
  if (scope.aborted) return Promise.resolve(cancelled(scope.reason));
  const { operation } = scope.run;
  try {
    const work = Promise.resolve<AnyResult>(operation(new Context(scope))).then(expectResult);
    scope.onWork?.(work);
    return work;
  } catch (thrown) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it is
    return Promise.reject(thrown);
  }
}

export function expectResult(value: unknown): AnyResult {
  if (Result.isResult(value)) return value;
  throw new TypeError(
    `The operation must give a Result, but gave ${typeof value}: return ok(value), or wrap the call in AsyncResult.try`,
  );
}
