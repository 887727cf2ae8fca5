import type { ErrorRequestHandler, Express, NextFunction, Request, Response } from "express";
import { outermostApp } from "./find-settings.js";
import { LAST_RESORT, type Settings } from "./placement.js";
import { standardResponder } from "./responder.js";

const NOT_CAUGHT =
  "A failure that forwardThrows passed on reached no problemDetails. " +
  "Put app.use(problemDetails()) below the route, on its router or on one around it.";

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
  const app = outermostApp(request, settings);
  if (app !== undefined && !guarded.has(app)) {
    guarded.add(app);
    // Only now, when the app has all of its own error middleware, can this come last.
    (app as unknown as Express).use(lastResort());
  }
  next(error);
}

function lastResort(): ErrorRequestHandler {
  let hasWarned = false;
  const answer = (error: unknown, request: Request, response: Response, next: NextFunction) => {
    if (!forwarded.has(request)) return next(error);
    if (!hasWarned) process.emitWarning(NOT_CAUGHT, { code: "TURNOUT_UNCAUGHT_FORWARD" });
    hasWarned = true;
    const responder = forwarded.get(request)?.responder ?? standardResponder;
    responder.failInMiddleware(error, request, response);
  };
  return Object.assign(answer, { [LAST_RESORT]: true });
}
