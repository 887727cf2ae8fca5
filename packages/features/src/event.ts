import type { ErrorKind, TelemetryEvent } from "@turnout/core";

/** The stages of a feature, in the order in which they run. */
export type StageName = "validate" | "requirements" | "execute" | "sideEffects";

/** The wide event: everything about one run of a feature. */
export interface FeatureEvent extends TelemetryEvent {
  /** The same for every feature. */
  readonly type: "feature.finished";
  /** How the run ended for its caller. A failed side effect leaves it `ok`. */
  readonly outcome: "ok" | "err" | "thrown" | "cancelled";
  /** How long the whole run took, side effects included. */
  readonly durationMs: number;
  /** The run's own fields, and whatever its stages added. */
  readonly fields: FeatureFields;
}

/** The `fields` of a wide event. Those that do not apply to a run are left out. */
export interface FeatureFields {
  /** Which pipeline ran. */
  readonly featureType: "query" | "mutation";
  /** How long each stage that started took. */
  readonly stageMs: Readonly<Partial<Record<StageName, number>>>;
  /** The stage that failed or threw, or that an abort kept from starting. */
  readonly failedStage?: StageName;
  /** The names of the side effects that failed or threw. */
  readonly failedSideEffects?: readonly string[];
  /** The `code` of the event's error. */
  readonly errorCode?: string;
  /** The `kind` of the event's error. Anything but a `DomainError` is `unexpected`. */
  readonly errorKind?: ErrorKind;
  /** The message of the event's error. */
  readonly errorMessage?: string;
  /** What the `traceId` option gave when the run began. */
  readonly traceId?: string;
  /** What the `spanId` option gave when the run began. Without that option, a stage may add it. */
  readonly spanId?: string;
  /** The `service` option. */
  readonly service?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** The share of successes that `sampleSuccesses` lets through, on those that it does. */
  readonly sampleRate?: number;
  /** Whatever the stages added. */
  readonly [added: string]: unknown;
}
