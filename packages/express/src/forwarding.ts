import type { ErrorPath } from "@turnout/core/integration";
import type { ErrorRequestHandler, Express, NextFunction, Response } from "express";
import { appsOf, servedApp } from "./apps.js";
import { warnOnce } from "./warnings.js";

/** The way into the app's error middleware, for responses under `forwardThrows`. */
export const errorPaths: WeakMap<Response, ErrorPath> = new WeakMap();

const fallbacks = new WeakMap<Response, (error: unknown) => void>();
const guarded = new WeakSet<object>();

/**
 * Has this response's throws and server failures go through the app's error middleware. `fallback`
 * answers one that meets no `problemDetails` there, as when that stands before the route or in a
 * router beside it. Express would send its own page, which shows the stack.
 */
export function forwardFailures(
  response: Response,
  next: NextFunction,
  isCovered: boolean,
  fallback: (error: unknown) => void,
): void {
  errorPaths.set(response, (error) => {
    // Once only: Express would take a second call as the next step of the first.
    errorPaths.delete(response);
    fallbacks.set(response, fallback);
    // With neither, its `problemDetails` may be on an app that is out of sight.
    const app = servedApp(response.req) ?? (isCovered && appsOf(response.req).at(-1));
    // Only now, when the app has all of its own error middleware, can this come last.
    if (app && !guarded.has(app)) guarded.add((app as unknown as Express).use(lastResort));
    next(error);
  });
}

const lastResort: ErrorRequestHandler = (error, request, response, next) => {
  const fallback = fallbacks.get(response);
  if (fallback === undefined) return next(error);
  warnOnce("UNCAUGHT_FORWARD", request.app);
  fallback(error);
};
