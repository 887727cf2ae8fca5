/** The context that a stage receives with the previous stage's output. */
export interface StageContext<Input = unknown> {
  /** The feature's input, after `validate`. */
  readonly input: Input;
  /** The caller's signal, or one that never aborts. */
  readonly signal: AbortSignal;
  /** Adds fields to the wide event of this run. */
  readonly addFields: (fields: Readonly<Record<string, unknown>>) => void;
}

/**
 * The context that a side effect receives with the mutation's value. It has no signal: the change
 * has been made, so side effects run even if the caller cancels.
 */
export interface SideEffectContext<Input = unknown, Requirements = unknown> {
  /** The feature's input, after `validate`. */
  readonly input: Input;
  /** The value that `execute` received. */
  readonly requirements: Requirements;
  /** Adds fields to the wide event of this run. */
  readonly addFields: (fields: Readonly<Record<string, unknown>>) => void;
}
