import type { TelemetryEvent } from "@turnout/core";
import { notify } from "@turnout/core/integration";

/** The pino methods that this package calls. Child loggers and Fastify's `request.log` fit too. */
export interface PinoLogger {
  /** Logs successes. */
  debug(fields: object, message: string): unknown;
  /** Logs events of level `info`. */
  info(fields: object, message: string): unknown;
  /** Logs failures below status 500. */
  warn(fields: object, message: string): unknown;
  /** Logs all other failures. */
  error(fields: object, message: string): unknown;
  /** Saves the work of serialising for a level that is off. */
  isLevelEnabled?(level: string): boolean;
}

type Level = TelemetryEvent["level"];

const LEVELS: readonly Level[] = ["debug", "info", "warn", "error"];

/** `write` ignores the logger's errors, so an invalid logger must be rejected up front. */
export function expectLogger(logger: PinoLogger | undefined, caller: string): void {
  if (!LEVELS.every((level) => typeof logger?.[level] === "function")) {
    throw new TypeError(
      `${caller} takes a pino logger first, with the levels ${LEVELS.join(", ")}`,
    );
  }
}

/** Writes one line. Errors from the logger or its destination are ignored. */
export function write(
  logger: PinoLogger,
  level: Level,
  message: string,
  fields: () => object,
): void {
  notify(() => logger.isLevelEnabled?.(level) !== false && logger[level](fields(), message));
}
