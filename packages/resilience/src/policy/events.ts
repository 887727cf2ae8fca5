import type { TelemetryEvent, TelemetryListener } from "@turnout/core";
import { notify } from "@turnout/core/integration";
import { callback, text } from "./option-rules.js";

/** The options that every policy has. */
export interface ReportingOptions {
  /** Names the policy in its events. Default: the name of the function that made it. */
  readonly name?: string | undefined;
  /** Receives the policy's events. A listener that throws or rejects changes nothing. */
  readonly onEvent?: TelemetryListener | undefined;
}

export const REPORTING_RULES = { name: text, onEvent: callback };

const LEVELS = {
  "retry.scheduled": "info",
  "retry.exhausted": "warn",
  "circuit.opened": "error",
  "circuit.half-opened": "info",
  "circuit.closed": "info",
  "circuit.isolated": "warn",
  "circuit.rejected": "debug",
  "timeout.expired": "warn",
  "bulkhead.queued": "debug",
  "bulkhead.rejected": "warn",
  "rate-limit.rejected": "info",
  "hedge.started": "info",
  "cache.hit": "debug",
  "cache.missed": "debug",
  "cache.stale-served": "warn",
  "cache.unreadable": "warn",
  "cache.unstorable": "error",
  "redis.lost": "error",
  "redis.restored": "info",
} satisfies Record<string, TelemetryEvent["level"]>;

export type EventType = keyof typeof LEVELS;

export type Report = (type: EventType, fields: TelemetryEvent["fields"], error?: unknown) => void;

/** Without a listener there is no reporter, so `report?.(...)` does not even build its fields. */
export function reporter(options: ReportingOptions, defaultName: string): Report | undefined {
  const { name = defaultName, onEvent } = options;
  if (onEvent === undefined) return undefined;
  return (type, fields, error) => {
    const event = { type, name, level: LEVELS[type], fields };
    notify(onEvent, error === undefined ? event : { ...event, error });
  };
}
