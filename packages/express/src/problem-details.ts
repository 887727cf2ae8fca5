import type { ServerOptions } from "@turnout/core/http";
import { checkOptions, trySync } from "@turnout/core/integration";
import type { ErrorRequestHandler, Request, RequestHandler } from "express";
import { depthOf, entriesIn, type App } from "./apps.js";
import { probeListeners } from "./probe.js";
import { takes } from "./router-index.js";
import { settingsWith, STANDARD, type ForwardOptions, type Settings } from "./settings.js";
import { settingsOf, TAG, unseen } from "./tag.js";
import { warnOnce } from "./warnings.js";

/** The options of `problemDetails`. */
export interface ProblemDetailsOptions extends ServerOptions<Request>, ForwardOptions {
  /** `false` leaves unknown routes to the app, for a custom 404 page. Default: `true`. */
  readonly notFound?: boolean | undefined;
}

/**
 * Middleware that answers unknown routes, and the errors of other middleware, with problem details.
 * Its options also apply to every `handle` and `mount` whose path it covers.
 *
 * @example
 * app.use(problemDetails({ forwardThrows: true })); // after every route
 */
export function problemDetails(
  options: ProblemDetailsOptions = {},
): [RequestHandler, ErrorRequestHandler] {
  if ("originalUrl" in options) throw new TypeError("Call it: app.use(problemDetails())");
  const { notFound = true, ...shared } = options;
  checkOptions({ notFound }, { notFound: "boolean" });
  const settings = settingsWith(STANDARD, shared, "notFound");
  const { responder } = settings;
  if (Object.keys(shared).length > 0) unseen.add(settings);

  const unknownRoute: RequestHandler = (request, response, next) => {
    if (!notFound) return next();
    // Some middleware answers and then still calls `next`.
    if (response.headersSent) return;
    if (hidesRoute(settings, request)) warnOnce("HIDDEN_ROUTE", settings);
    // Express finds a bad escape only where a route has a parameter.
    const isDecodable = trySync(() => decodeURIComponent(request.path)).ok;
    responder.refuse(isDecodable ? "Route.NotFound" : "Request.MalformedUrl", request, response);
  };
  // Express knows error middleware by its four parameters.
  const passedError: ErrorRequestHandler = (error, request, response, _next) => {
    const answerProbe = probeListeners.get(response);
    if (answerProbe) answerProbe(settings);
    else responder.failInMiddleware(error, request, response);
  };
  return [unknownRoute, Object.assign(passedError, { [TAG]: settings })];
}

/** Whether this `problemDetails`, which is running, stands before a route that is for the request. */
function hidesRoute(settings: Settings, request: Request): boolean {
  const app = request.app as unknown as App;
  const entries = entriesIn(app, request, "all");
  const at = entries.findLastIndex((entry) => settingsOf(entry) === settings);
  const hidden = at === -1 ? [] : entries.slice(at).filter((entry) => takes(entry, request.method));
  if (hidden.length === 0) return false;

  // A route that also has paths outside the middleware's, such as a page for all, is meant for those.
  const { baseUrl, path } = request;
  const depth = baseUrl.split("/").filter(Boolean).length;
  if (depth <= (depthOf(app, request) ?? 0)) return true;
  const elsewhere = `${baseUrl.slice(0, baseUrl.lastIndexOf("/"))}/~${path}`;
  const outside = entriesIn(app, request, "all", elsewhere);
  return hidden.some((entry) => !outside.includes(entry));
}
