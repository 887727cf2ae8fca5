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
 * A hook for the `onError` option of the server adapters. It logs, at error, the real error behind
 * a problem that withheld it. Of the request it logs only the method and the path.
 *
 * @example
 * app.use(problemDetails({ onError: logProblems(logger) }));
 */
export function logProblems(logger: PinoLogger): ProblemHook;
/**
 * The same, with a logger that is picked for each request. Where the request's type cannot be
 * inferred, as in Fastify's `register`, it is taken to have a `log`.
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
