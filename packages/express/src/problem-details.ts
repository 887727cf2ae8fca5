import type { ServerOptions } from "@turnout/core/http";
import type { ErrorRequestHandler, Request, RequestHandler } from "express";
import { shareOptions } from "./app-options.js";
import { standardResponder } from "./responder.js";

/**
 * Middleware that answers unknown routes, and the errors of other middleware, with problems. Its
 * options also hold for every `handle` and `mount` whose path it covers.
 *
 * @example
 * app.use(problemDetails({ statusByKind: { validation: 400 } })); // after every route
 */
export function problemDetails(
  options: ServerOptions<Request> = {},
): [RequestHandler, ErrorRequestHandler] {
  if ("originalUrl" in options) throw new TypeError("Call it: app.use(problemDetails())");
  const responder = standardResponder.with(options);

  const unknownRoute: RequestHandler = (request, response) => {
    // Some middleware answers and then still calls `next`.
    if (response.headersSent) return;
    const reason = isDecodable(request.path) ? "Route.NotFound" : "Request.MalformedUrl";
    responder.refuse(reason, request, response);
  };
  // Express knows an error handler by its four parameters.
  const passedError: ErrorRequestHandler = (error, request, response, _next) =>
    responder.failInMiddleware(error, request, response);

  shareOptions(passedError, responder);
  return [unknownRoute, passedError];
}

/** Express finds a bad escape only where a route has a parameter. */
function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}
