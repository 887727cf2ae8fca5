import type { ServerOptions } from "@turnout/core/http";
import { trySync } from "@turnout/core/integration";
import type { ErrorRequestHandler, Request, RequestHandler } from "express";
import type { ForwardOptions } from "./app-options.js";
import { announced, noteRunning } from "./placement.js";
import { checkSwitch, standardResponder } from "./responder.js";
import { hidesRoute } from "./route-table.js";

const HIDDEN_ROUTE =
  "problemDetails answered 404 for a route or a sub-app that was added after it. " +
  "Move app.use(problemDetails()) below every route and every call of mount.";

/** The options of an app. */
export interface ProblemDetailsOptions extends ServerOptions<Request>, ForwardOptions {
  /** `false` leaves unknown routes to the app, such as to a page of its own. Default: `true`. */
  readonly notFound?: boolean | undefined;
}

/**
 * Middleware that answers unknown routes, and the errors of other middleware, with problems. Its
 * options also hold for every `handle` and `mount` whose path it covers.
 *
 * @example
 * app.use(problemDetails({ forwardThrows: true })); // after every route
 */
export function problemDetails(
  options: ProblemDetailsOptions = {},
): [RequestHandler, ErrorRequestHandler] {
  if ("originalUrl" in options) throw new TypeError("Call it: app.use(problemDetails())");
  const { notFound, forwardThrows, ...shared } = options;
  const answersUnknownRoutes = checkSwitch("notFound", notFound) ?? true;
  const responder = standardResponder.with(shared, "forwardThrows", "notFound");
  const settings = {
    responder,
    forwardThrows: checkSwitch("forwardThrows", forwardThrows) ?? false,
  };

  let hasWarned = false;

  const unknownRoute: RequestHandler = (request, response, next) => {
    noteRunning(settings, request);
    if (!answersUnknownRoutes) return next();
    // Some middleware answers and then still calls `next`.
    if (response.headersSent) return;
    // The search reads Express's private members, and a 404 must not depend on those.
    if (!hasWarned && trySync(() => hidesRoute(settings, request)).unwrapOr(false)) {
      hasWarned = true;
      process.emitWarning(HIDDEN_ROUTE, { code: "TURNOUT_HIDDEN_ROUTE" });
    }
    const reason = isDecodable(request.path) ? "Route.NotFound" : "Request.MalformedUrl";
    responder.refuse(reason, request, response);
  };
  // Express knows an error handler by its four parameters.
  const passedError: ErrorRequestHandler = (error, request, response, _next) => {
    noteRunning(settings, request);
    responder.failInMiddleware(error, request, response);
  };

  const hasOptions = Object.keys(shared).length > 0 || settings.forwardThrows;
  return announced([unknownRoute, passedError], settings, hasOptions);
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
