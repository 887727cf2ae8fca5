/** Something that a policy or a feature reports, in a shape that any logger or tracer can record. */
export interface TelemetryEvent {
  /** What happened, as `<subject>.<happening>`: `retry.scheduled`, `circuit.opened`, `feature.finished`. */
  readonly type: string;
  /** The name of the policy or feature. There are few of them, so it is safe as a metric attribute. */
  readonly name: string;
  /** The log level. */
  readonly level: "debug" | "info" | "warn" | "error";
  /** How the work ended, for an event that closes a piece of work. */
  readonly outcome?: "ok" | "err" | "thrown" | "cancelled";
  /** How long the work took, for an event that closes a piece of work. */
  readonly durationMs?: number;
  /** The failure or exception that the event is about. */
  readonly error?: unknown;
  /** Everything else. Values may be unbounded, so they do not belong in metric attributes. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** The type of an `onEvent` option. If a listener throws or rejects, that is ignored. */
export type TelemetryListener = (event: TelemetryEvent) => unknown;
