import type { TelemetryEvent } from "@turnout/core";
import { notify } from "@turnout/core/integration";

/** The part of a pino logger that is used. A child logger and Fastify's `request.log` have it too. */
export interface PinoLogger {
  /** Gets successes. */
  debug(fields: object, message: string): unknown;
  /** Gets events of level `info`. */
  info(fields: object, message: string): unknown;
  /** Gets expected failures. */
  warn(fields: object, message: string): unknown;
  /** Gets unexpected failures. */
  error(fields: object, message: string): unknown;
  /** Saves the work of serialising for a level that is off. */
  isLevelEnabled?(level: string): boolean;
}

type Level = TelemetryEvent["level"];

const LEVELS: readonly Level[] = ["debug", "info", "warn", "error"];

/** Writing swallows every failure, so a wrong logger has to be refused before it is needed. */
export function expectLogger(logger: PinoLogger | undefined, caller: string): void {
  if (!LEVELS.every((level) => typeof logger?.[level] === "function")) {
    throw new TypeError(
      `${caller} takes a pino logger first, with the levels ${LEVELS.join(", ")}`,
    );
  }
}

/** Writes one line. Whatever goes wrong in the logger or its destination stays here. */
export function write(
  logger: PinoLogger,
  level: Level,
  message: string,
  fields: () => object,
): void {
  notify(() => logger.isLevelEnabled?.(level) !== false && logger[level](fields(), message));
}
