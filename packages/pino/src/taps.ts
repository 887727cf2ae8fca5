import { isServerError, type AnyResult } from "@turnout/core";
import { isResult } from "@turnout/core/integration";
import { expectLogger, write, type PinoLogger } from "./logger.js";
import { serializeError, serializeFields } from "./serialize-error.js";

/**
 * A callback for `.finally` that logs a success at `debug`, a failure below status 500 at `warn`,
 * and any other failure or a throw at `error`. The value is never logged.
 *
 * @example
 * const receipt = await reserve(order).finally(logResult(logger, "stock.reserve"));
 */
export function logResult(
  logger: PinoLogger,
  operation: string,
): (result: AnyResult | undefined) => void {
  expectArguments(logger, operation, "logResult");
  return (result) => {
    if (!isResult(result)) {
      write(logger, "error", `${operation} threw`, () => ({ operation, outcome: "thrown" }));
    } else if (result.ok) {
      const fields = () => ({ operation, outcome: "ok", ...annotationsOf(result) });
      write(logger, "debug", `${operation} succeeded`, fields);
    } else {
      writeFailure(logger, operation, result.error, result);
    }
  };
}

/**
 * A callback for `.tapErr` that logs a failure below status 500 at `warn`, and any other at `error`.
 *
 * @example
 * const receipt = await reserve(order).tapErr(logFailure(logger, "stock.reserve"));
 */
export function logFailure(logger: PinoLogger, operation: string): (error: unknown) => void {
  expectArguments(logger, operation, "logFailure");
  return (error) => writeFailure(logger, operation, error);
}

function writeFailure(logger: PinoLogger, operation: string, error: unknown, result?: AnyResult) {
  // `msg` omits the error's message, because `redact` cannot hide part of a string.
  write(logger, isServerError(error) ? "error" : "warn", `${operation} failed`, () => {
    const serialized = serializeError(error);
    const outcome = serialized.kind === "cancelled" ? "cancelled" : "err";
    return { operation, outcome, error: serialized, ...(result && annotationsOf(result)) };
  });
}

function annotationsOf({ metadata, notes }: AnyResult): object {
  return {
    ...(Object.keys(metadata).length > 0 && { metadata: serializeFields(metadata) }),
    ...(notes.length > 0 && { notes: serializeFields(notes) }),
  };
}

function expectArguments(logger: PinoLogger, operation: string, caller: string): void {
  expectLogger(logger, caller);
  if (typeof operation !== "string" || operation === "") {
    throw new TypeError(`${caller} needs the operation's name: ${caller}(logger, "stock.reserve")`);
  }
}
