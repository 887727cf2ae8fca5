import type { FeatureEvent, FeatureFields, StageName } from "./event.js";
import type { SideEffectContext, StageContext } from "./stage.js";

export interface Stage {
  readonly name: Exclude<StageName, "sideEffects">;
  readonly run: (value: unknown, context: StageContext) => unknown;
}

export interface SideEffect {
  readonly name: string;
  readonly run: (value: unknown, context: SideEffectContext) => unknown;
}

/** Where wide events go, and what all of them say. */
export interface Reporting {
  readonly sinks: readonly ((event: FeatureEvent) => unknown)[];
  readonly traceId: (() => string | undefined) | undefined;
  readonly spanId: (() => string | undefined) | undefined;
  readonly service: FeatureFields["service"];
}

/** Everything that a builder has gathered about one feature. */
export interface Definition {
  readonly name: string;
  readonly type: FeatureFields["featureType"];
  readonly stages: readonly Stage[];
  readonly sideEffects: readonly SideEffect[];
  readonly reporting: Reporting;
}
