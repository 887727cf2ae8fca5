import type { TelemetryListener } from "@turnout/core";
import { expectLogger, write, type PinoLogger } from "./logger.js";
import { serializeError, serializeFields } from "./serialize-error.js";

/**
 * A listener for the `onEvent` option of policies and features. It logs each event as one line, at
 * the event's level.
 *
 * @example
 * const policy = retry({ name: "inventory", onEvent: logEvents(logger) });
 */
export function logEvents(logger: PinoLogger): TelemetryListener {
  expectLogger(logger, "logEvents");
  return (event) => {
    const { type, name, level, outcome, durationMs, error, fields } = event;
    write(logger, level, `${name}: ${type}`, () => ({
      event: type,
      // `name` is pino's key for the logger's own name.
      operation: name,
      outcome,
      durationMs,
      traceId: typeof fields.traceId === "string" ? fields.traceId : undefined,
      spanId: typeof fields.spanId === "string" ? fields.spanId : undefined,
      error: error === undefined ? undefined : serializeError(error),
      // Nested, so that no field can pose as `level`, `time` or `msg`, or be rewritten as `err`.
      fields: serializeFields(fields),
    }));
  };
}
