import type { TelemetryEvent, TelemetryListener } from "@turnout/core";
import { notify } from "@turnout/core/integration";
import { rule, text } from "./option-rules.js";

/** The options that every policy has. */
export interface ReportingOptions {
  /** Names the policy in its events. Default: the name of the function that made it. */
  readonly name?: string | undefined;
  /** A listener for the policy's events, or a list. A listener's throw or rejection is ignored. */
  readonly onEvent?: TelemetryListener | readonly TelemetryListener[] | undefined;
}

export const REPORTING_RULES = {
  name: text,
  onEvent: rule("a function or a list of functions", (value) =>
    [value].flat().every((listener) => typeof listener === "function"),
  ),
};

// A table for each policy, so that a bundle holds only those that it uses.
export const RETRY_EVENTS = {
  "retry.scheduled": "info",
  "retry.exhausted": "warn",
} as const;

export const CIRCUIT_EVENTS = {
  "circuit.opened": "error",
  "circuit.half-opened": "info",
  "circuit.closed": "info",
  "circuit.isolated": "warn",
  "circuit.rejected": "debug",
} as const;

export const TIMEOUT_EVENTS = {
  "timeout.expired": "warn",
} as const;

export const BULKHEAD_EVENTS = {
  "bulkhead.queued": "debug",
  "bulkhead.rejected": "warn",
} as const;

export const LIMIT_EVENTS = {
  "rate-limit.queued": "debug",
  "rate-limit.rejected": "info",
} as const;

export const HEDGE_EVENTS = {
  "hedge.started": "info",
} as const;

export const CACHE_EVENTS = {
  "cache.hit": "debug",
  "cache.missed": "debug",
  "cache.stale-served": "warn",
  "cache.unreadable": "warn",
  "cache.unstorable": "error",
} as const;

export const REDIS_EVENTS = {
  "redis.lost": "error",
  "redis.restored": "info",
} as const;

type Levels = Readonly<Record<string, TelemetryEvent["level"]>>;

export type Report<Events extends Levels> = (
  type: keyof Events & string,
  fields: TelemetryEvent["fields"],
  error?: unknown,
) => void;

/** Without a listener there is no reporter, so `report?.(...)` does not even build its fields. */
export function reporter<Events extends Levels>(
  events: Events,
  options: ReportingOptions,
  defaultName: string,
): Report<Events> | undefined {
  const { name = defaultName, onEvent = [] } = options;
  const listeners = [onEvent].flat();
  if (listeners.length === 0) return undefined;
  return (type, fields, error) => {
    const event = {
      type,
      name,
      level: events[type] as TelemetryEvent["level"],
      fields,
      ...(error !== undefined && { error }),
    };
    for (const listener of listeners) notify(listener, event);
  };
}
