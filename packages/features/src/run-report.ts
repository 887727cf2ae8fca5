import { CombinedError, isDomainError, isServerError, type AnyResult } from "@turnout/core";
import { notify } from "@turnout/core/integration";
import type { Definition } from "./definition.js";
import type { FeatureEvent, StageName } from "./event.js";
import { errorFields, safeFieldName } from "./fields.js";

interface Failure {
  readonly error: unknown;
  readonly level: "warn" | "error";
}

/** Gathers the facts of one run, and sends them as its wide event. Runs share nothing. */
export class RunReport {
  readonly #definition: Definition;
  readonly #startedAt = performance.now();
  readonly #stageMs: Partial<Record<StageName, number>> = {};
  readonly #added = new Map<string, unknown>();
  readonly #sideEffectErrors = new Map<string, unknown>();
  #traceId: string | undefined;
  #spanId: string | undefined;
  #stage: StageName = "execute";
  #stageStartedAt: number | undefined;

  constructor(definition: Definition) {
    this.#definition = definition;
    notify(() => (this.#traceId = definition.reporting.traceId?.()));
    notify(() => (this.#spanId = definition.reporting.spanId?.()));
  }

  readonly addFields = (fields: Readonly<Record<string, unknown>>): void => {
    for (const name of Object.keys(fields)) {
      this.#added.set(safeFieldName(name, this.#definition.reporting), fields[name]);
    }
  };

  begin(stage: StageName): void {
    this.#stageStartedAt = this.#endStage();
    this.#stage = stage;
  }

  stopBefore(stage: StageName): void {
    this.#endStage();
    this.#stage = stage;
  }

  sideEffectFailed(name: string, error: unknown): void {
    this.#sideEffectErrors.set(name, error);
  }

  send(result: AnyResult): void {
    if (result.ok) return this.#send("ok", this.#sideEffectFailure());
    const isCancelled = isDomainError(result.error) && result.error.kind === "cancelled";
    this.#send(isCancelled ? "cancelled" : "err", toFailure(result.error));
  }

  sendThrown(error: unknown): void {
    this.#send("thrown", { error, level: "error" });
  }

  #sideEffectFailure(): Failure | undefined {
    const errors = [...this.#sideEffectErrors.values()];
    if (errors.length === 0) return undefined;
    return toFailure(errors.length === 1 ? errors[0] : new CombinedError(errors));
  }

  #endStage(): number {
    const now = performance.now();
    if (this.#stageStartedAt !== undefined) {
      this.#stageMs[this.#stage] = toMicrosecond(now - this.#stageStartedAt);
    }
    this.#stageStartedAt = undefined;
    return now;
  }

  #send(outcome: FeatureEvent["outcome"], failure: Failure | undefined): void {
    const { name, type, reporting } = this.#definition;
    const failedSideEffects = [...this.#sideEffectErrors.keys()];
    const event: FeatureEvent = {
      type: "feature.finished",
      name,
      level: failure?.level ?? "info",
      outcome,
      durationMs: toMicrosecond(this.#endStage() - this.#startedAt),
      ...(failure && { error: failure.error }),
      fields: {
        featureType: type,
        stageMs: this.#stageMs,
        ...(failure && { failedStage: this.#stage, ...errorFields(failure.error) }),
        ...(failedSideEffects.length > 0 && { failedSideEffects }),
        ...(this.#traceId !== undefined && { traceId: this.#traceId }),
        ...(this.#spanId !== undefined && { spanId: this.#spanId }),
        ...(reporting.service && { service: reporting.service }),
        ...Object.fromEntries(this.#added),
      },
    };
    for (const sink of reporting.sinks) notify(sink, event);
  }
}

function toFailure(error: unknown): Failure {
  return { error, level: isServerError(error) ? "error" : "warn" };
}

/** Digits beyond the microsecond are noise that every log line would carry. */
function toMicrosecond(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}
