import type { ErrorRequestHandler, Express, NextFunction, Request } from "express";
import { appsOf, servedApp } from "./apps.js";
import { standardResponder } from "./responder.js";
import type { Settings } from "./settings.js";
import { warnOnce } from "./warnings.js";

const forwarded = new WeakMap<Request, Settings | undefined>();
const guarded = new WeakSet<object>();

/**
 * Passes an error on, and has it answered even if it meets no `problemDetails`, as when that stands
 * before the route or in a router beside it. Express would send its own page, which shows the stack.
 */
export function passOn(
  error: unknown,
  request: Request,
  next: NextFunction,
  settings: Settings | undefined,
): void {
  forwarded.set(request, settings);
  // With neither, its `problemDetails` may be on an app that is out of sight.
  const app = servedApp(request) ?? (settings && appsOf(request).at(-1));
  if (app !== undefined && !guarded.has(app)) {
    guarded.add(app);
    // Only now, when the app has all of its own error middleware, can this come last.
    (app as unknown as Express).use(lastResort);
  }
  next(error);
}

const lastResort: ErrorRequestHandler = (error, request, response, next) => {
  if (!forwarded.has(request)) return next(error);
  warnOnce("UNCAUGHT_FORWARD", request.app);
  const responder = forwarded.get(request)?.responder ?? standardResponder;
  responder.failInMiddleware(error, request, response);
};
