import type { AsyncResult, CancelledError } from "@turnout/core";
import type { SideEffectContext } from "./stage.js";

/** The options of one run of a feature. */
export interface FeatureRunOptions {
  /** Goes to the stages. Once it aborts, no further stage starts and the run gives a `CancelledError`. */
  readonly signal?: AbortSignal | undefined;
}

/** A function that runs its stages and reports one wide event. `E` is the union of their errors. */
export interface Feature<in Input, out T, out E> {
  /** Runs the feature with a signal, which adds `CancelledError` to its errors. */
  (input: Input, options: FeatureRunOptions | undefined): AsyncResult<T, E | CancelledError>;
  /** Runs the feature. */
  (input: Input): AsyncResult<T, E>;
}

/** A feature that changes something, and can be given side effects. */
export interface Mutation<Input, T, E, Valid = unknown, Requirements = unknown> extends Feature<
  Input,
  T,
  E
> {
  /**
   * A copy with one more side effect. Side effects run in order after a success, and the run waits
   * for them. A throw or an Err is reported in the wide event, and does not change the result.
   */
  sideEffect(
    name: string,
    effect: (value: T, context: SideEffectContext<Valid, Requirements>) => unknown,
  ): Mutation<Input, T, E, Valid, Requirements>;
}
