import type { Problem } from "@turnout/core/http";
import { notify } from "@turnout/core/integration";
import { expectLogger, write, type PinoLogger } from "./logger.js";
import { serializeError } from "./serialize-error.js";

/** What the `onError` option of the server adapters takes. */
export type ProblemHook<Request = unknown> = (
  error: unknown,
  context: { readonly problem: Problem; readonly request: Request },
) => void;

/**
 * A hook for the `onError` option of the server adapters. It logs the real error behind a 5xx, at
 * level `error`, with the request's method and path and nothing else from the request.
 *
 * @example
 * app.use(problemDetails({ onError: logProblems(logger) }));
 */
export function logProblems(logger: PinoLogger): ProblemHook;
/**
 * `logProblems` with a logger for each request. When the request's type cannot be inferred, as in
 * Fastify's `register`, it defaults to an object with a `log`.
 *
 * @example
 * await app.register(problemDetails, { onError: logProblems((request) => request.log) });
 */
export function logProblems<Request = { readonly log: PinoLogger }>(
  loggerFor: (request: Request) => PinoLogger,
): ProblemHook<Request>;
export function logProblems(logger: PinoLogger | ((request: unknown) => PinoLogger)): ProblemHook {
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
