import type {
  AsyncResult,
  AwaitableResult,
  ErrorOf,
  Policy,
  PolicyContext,
  PolicyRunOptions,
  ValueOf,
} from "@turnout/core";
import { asyncOf } from "@turnout/core/integration";
import { Scope, type Run } from "./scope.js";
import { callOperation, type Strategy } from "./strategy.js";
import { untilAborted } from "./until-aborted.js";

/** A `Policy` made by this package. `E` is the errors that it adds to the operation's. */
export interface ResiliencePolicy<out E = unknown> extends Policy<E> {
  /**
   * Wraps a function of one input to run under this policy. Call options override `defaults`.
   *
   * @example
   * const reserve = policy.wrap((order: Order, { signal }) => stock.reserve(order, signal));
   * const receipt = await findOrder(id).andThen(reserve);
   */
  wrap<R extends AwaitableResult, Input = void>(
    operation: (input: Input, context: PolicyContext) => R,
    defaults?: PolicyRunOptions<ValueOf<R>>,
  ): (
    input: Input,
    options?: PolicyRunOptions<ValueOf<R>>,
  ) => AsyncResult<ValueOf<R>, ErrorOf<R> | E>;
}

// Keyed by `run`, so that a copy of a policy with a `run` of its own is not taken for the original.
const strategies = new WeakMap<object, Strategy>();

export function strategyOf(policy: { readonly run: object }): Strategy | undefined {
  return strategies.get(policy.run);
}

export function toPolicy<E>(strategy: Strategy): ResiliencePolicy<E> {
  const step = strategy(callOperation);

  function run(operation: Run["operation"], options?: PolicyRunOptions) {
    checkOperation(operation);
    checkKey(options?.key);
    const signal = options?.signal;
    const scope = Scope.root(operation, options);
    return asyncOf(signal ? untilAborted(signal, scope, step) : step(scope));
  }

  function wrap(
    operation: (input: unknown, context: PolicyContext) => AwaitableResult,
    defaults?: PolicyRunOptions,
  ) {
    checkOperation(operation);
    return (input: unknown, options?: PolicyRunOptions) =>
      run((context) => operation(input, context), {
        signal: options?.signal ?? defaults?.signal,
        key: options?.key ?? defaults?.key,
        fingerprint: options?.fingerprint ?? defaults?.fingerprint,
        errors: options?.errors ?? defaults?.errors,
        idempotent: options?.idempotent ?? defaults?.idempotent,
        repeatWhen: options?.repeatWhen ?? defaults?.repeatWhen,
        healthyWhen: options?.healthyWhen ?? defaults?.healthyWhen,
        operationTimeoutMs: options?.operationTimeoutMs ?? defaults?.operationTimeoutMs,
        onDiscard: options?.onDiscard ?? defaults?.onDiscard,
      });
  }

  strategies.set(run, strategy);
  return { run, wrap } as ResiliencePolicy<E>;
}

export function checkOperation(operation: unknown): void {
  if (typeof operation !== "function") {
    throw new TypeError("The operation must be a function: pass () => result, not the result");
  }
}

export function checkKey(key: unknown): void {
  if (key !== undefined && typeof key !== "string") {
    throw new TypeError(`A key must be a string, but is ${typeof key}`);
  }
}
