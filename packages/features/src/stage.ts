/** What a stage gets beside the output of the stage before it. */
export interface StageContext<Input = unknown> {
  /** The feature's input, as `validate` left it. */
  readonly input: Input;
  /** The caller's signal, or one that never aborts. */
  readonly signal: AbortSignal;
  /** Adds fields to the wide event of this run. */
  readonly addFields: (fields: Readonly<Record<string, unknown>>) => void;
}

/**
 * What a side effect gets beside the mutation's value. There is no signal: the change has been
 * made, so its consequences follow even when the caller has gone.
 */
export interface SideEffectContext<Input = unknown, Requirements = unknown> {
  /** The feature's input, as `validate` left it. */
  readonly input: Input;
  /** What `execute` was given. */
  readonly requirements: Requirements;
  /** Adds fields to the wide event of this run. */
  readonly addFields: (fields: Readonly<Record<string, unknown>>) => void;
}
