import type { Attributes } from "@opentelemetry/api";
import { isDomainError, type AnyResult, type TelemetryEvent } from "@turnout/core";

/** How a piece of work ended. */
export interface Ending {
  readonly outcome: NonNullable<TelemetryEvent["outcome"]>;
  readonly error?: unknown;
}

/** OpenTelemetry's value for an error that has no class to go by. */
const OTHER = "_OTHER";

const IDENTIFIER = /^[\w.:/-]{1,100}$/;

export function endingOf(result: AnyResult): Ending {
  if (result.ok) return { outcome: "ok" };
  const { error } = result;
  const isCancelled = isDomainError(error) && error.kind === "cancelled";
  return { outcome: isCancelled ? "cancelled" : "err", error };
}

/** The same on a span and on a metric, so each value is one of few. */
export function endingAttributes({ outcome, error }: Ending): Attributes {
  return { "turnout.outcome": outcome, ...(outcome !== "ok" && errorAttributes(error)) };
}

export function errorAttributes(error: unknown): Attributes {
  return isDomainError(error)
    ? { "error.type": error.code, "turnout.error.kind": error.kind }
    : { "error.type": typeOf(error) };
}

/** A string used as an error may be a message, so it is never a type. */
function typeOf(error: unknown): string {
  if (typeof error !== "object" || error === null) return OTHER;
  const { code, name } = error as { code?: unknown; name?: unknown };
  // The `name` of anything but an exception could be a person's.
  const labels = "stack" in error ? [code, name] : [code];
  return labels.find(isIdentifier) ?? OTHER;
}

function isIdentifier(label: unknown): label is string {
  return typeof label === "string" && IDENTIFIER.test(label);
}
