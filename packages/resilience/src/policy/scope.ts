import {
  CancelledError,
  err,
  type AnyResult,
  type AwaitableResult,
  type PolicyContext,
  type PolicyRunOptions,
} from "@turnout/core";
import type { Hold } from "./hold.js";

/** One call of `policy.run`: what every strategy in it shares. */
export interface Run {
  readonly operation: (context: PolicyContext) => AwaitableResult;
  readonly key: string | undefined;
  readonly fingerprint: unknown;
  readonly errors: PolicyRunOptions["errors"];
  readonly idempotent: boolean;
  readonly repeatWhen: PolicyRunOptions["repeatWhen"];
  readonly healthyWhen: PolicyRunOptions["healthyWhen"];
  readonly operationTimeoutMs: number | undefined;
  readonly onDiscard: ((value: unknown) => void) | undefined;
  /** How often the operation has been called. */
  calls: number;
}

/**
 * A part of a run that can be aborted. Strategies use it in place of an `AbortSignal`, which costs
 * more to make than all the rest of a run.
 */
export class Scope {
  readonly run: Run;
  /** The innermost bulkhead slot that this part of the run is in. */
  hold: Hold | undefined;
  /** When the first of the timeouts around it expires, by `now()`. */
  deadline: number = Infinity;
  /** The timeout that the user set around it, unless a retry stands in between. */
  timeoutMs: number | undefined;
  aborted = false;
  reason: unknown;
  #controller: AbortController | undefined;
  #listeners: (() => void)[] | undefined;

  constructor(run: Run, hold?: Hold) {
    this.run = run;
    this.hold = hold;
  }

  /** The scope of a whole run. */
  static root(operation: Run["operation"], options?: PolicyRunOptions): Scope {
    return new Scope({
      operation,
      key: options?.key,
      fingerprint: options?.fingerprint,
      errors: options?.errors,
      idempotent: options?.idempotent !== false,
      repeatWhen: options?.repeatWhen,
      healthyWhen: options?.healthyWhen,
      operationTimeoutMs: options?.operationTimeoutMs,
      onDiscard: options?.onDiscard,
      calls: 0,
    });
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.aborted) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  abort(reason?: unknown): void {
    if (this.aborted) return;
    this.aborted = true;
    this.reason = reason;
    const listeners = this.#listeners ?? [];
    this.#listeners = undefined;
    for (const listener of listeners) listener();
    this.#controller?.abort(reason);
  }

  onAbort(listener: () => void): void {
    if (this.#listeners === undefined) this.#listeners = [listener];
    else this.#listeners.push(listener);
  }

  offAbort(listener: () => void): void {
    const listeners = this.#listeners;
    // There is nearly always just one.
    if (listeners?.at(-1) === listener) listeners.pop();
    else this.#listeners = listeners?.filter((other) => other !== listener);
  }
}

/** The result of a run that was aborted for this reason. */
export function cancelled(reason: unknown): AnyResult {
  return err(new CancelledError(undefined, { cause: reason }));
}
