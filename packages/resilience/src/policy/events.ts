import type { TelemetryEvent, TelemetryListener } from "@turnout/core";
import { notify } from "@turnout/core/integration";
import { rule, text } from "./option-rules.js";

/** The options that every policy has. */
export interface ReportingOptions {
  /** Names the policy in its events. Default: the name of the function that made it. */
  readonly name?: string | undefined;
  /** A listener for the policy's events, or a list of them. One that throws or rejects changes nothing. */
  readonly onEvent?: TelemetryListener | readonly TelemetryListener[] | undefined;
}

export const REPORTING_RULES = {
  name: text,
  onEvent: rule("a function or a list of functions", (value) =>
    [value].flat().every((listener) => typeof listener === "function"),
  ),
};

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
  "rate-limit.queued": "debug",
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

type EventType = keyof typeof LEVELS;

export type Report = (type: EventType, fields: TelemetryEvent["fields"], error?: unknown) => void;

/** Without a listener there is no reporter, so `report?.(...)` does not even build its fields. */
export function reporter(options: ReportingOptions, defaultName: string): Report | undefined {
  const { name = defaultName, onEvent = [] } = options;
  const listeners = [onEvent].flat();
  if (listeners.length === 0) return undefined;
  return (type, fields, error) => {
    const event = {
      type,
      name,
      level: LEVELS[type],
      fields,
      ...(error !== undefined && { error }),
    };
    for (const listener of listeners) notify(listener, event);
  };
}
