import { err } from "@turnout/core";
import type { RouteOptions } from "@turnout/core/http";
import { refusal } from "@turnout/core/integration";
import type { Request, RequestHandler } from "express";
import { checkHandler, Context, type ResultHandler } from "./context.js";
import { hasBody, wasRead } from "./request-body.js";
import { runnerWith } from "./route-runner.js";
import { settingsWith, STANDARD, type ForwardOptions } from "./settings.js";
import { warnOnce } from "./warnings.js";

/** The options of `handle`. */
export interface HandleOptions extends RouteOptions<Request>, ForwardOptions {
  /** Set it if the handler reads the request stream itself. An unparsed body is then not a 415. */
  readonly readsBody?: boolean | undefined;
}

const refuseBody = () => err(refusal("Request.UnsupportedMediaType"));

/**
 * Creates a route handler from a function that returns a result. A success is sent as JSON, a
 * failure as problem details, and a throw as a 500 problem. Its options override
 * `problemDetails`'s.
 *
 * @example
 * app.get("/orders/:id", handle((req, { signal }) => orders.find(req.params.id, signal)));
 */
export function handle<Params extends Request["params"]>(
  // Only for a type that waits on `Params` does TypeScript look at the route's path to settle it.
  handler: [Params] extends [unknown] ? ResultHandler<Params> : never,
  options: HandleOptions = {},
): RequestHandler<Params> {
  checkHandler(handler, "handle");
  const { readsBody, ...shared } = options;
  settingsWith(STANDARD, shared, "readsBody");
  const run = runnerWith(shared);

  return (request, response, next) => {
    if (request.app.get("json replacer")) warnOnce("JSON_REPLACER", request.app);
    if (!readsBody && hasBody(request) && !wasRead(request)) {
      // Express's parsers pass over a type that is not theirs, and the body would seem missing.
      if (!request.is("application/json")) return run(refuseBody, request, response, next);
      // The app has no JSON parser: by mistake, or because it has no use for bodies.
      warnOnce("UNPARSED_BODY", run);
    }
    run(() => handler(request, new Context(response)), request, response, next);
  };
}
