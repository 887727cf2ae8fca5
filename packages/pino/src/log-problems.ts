import type { Problem } from "@turnout/core/http";
import { notify } from "@turnout/core/integration";
import { expectLogger, write, type PinoLogger } from "./logger.js";
import { serializeError } from "./serialize-error.js";

/**
 * A hook for the `onError` option of the server adapters. It logs, at error, the real error behind
 * a problem that withheld it. Of the request it logs only the method and the path.
 *
 * @param logger A logger, or a function that picks one for each request.
 * @example
 * app.use(problemDetails({ onError: logProblems(logger) }));
 */
export function logProblems<Request = unknown>(
  logger: PinoLogger | ((request: Request) => PinoLogger),
): (error: unknown, context: { readonly problem: Problem; readonly request: Request }) => void {
  if (typeof logger !== "function") expectLogger(logger, "logProblems");
  const loggerFor = typeof logger === "function" ? logger : () => logger;
  return (error, { problem, request }) =>
    notify(() =>
      write(loggerFor(request), "error", "Request failed", () => ({
        method: (request as { method?: unknown } | undefined)?.method,
        path: problem.instance,
        status: problem.status,
        traceId: problem.traceId,
        error: serializeError(error),
      })),
    );
}
