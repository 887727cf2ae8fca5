import type { AwaitableResult } from "@turnout/core";
import type { RouteOptions } from "@turnout/core/http";
import { signalOf } from "@turnout/core/integration";
import type { Request, RequestHandler, Response } from "express";
import { onTopOfApp } from "./app-options.js";
import { hasBody, wasRead } from "./request-body.js";

/** What a handler gets beside the request. */
export interface HandlerContext {
  /** Aborts when the response closes unfinished, and only then. Made when first read. */
  readonly signal: AbortSignal;
  /** For cookies, headers and `locals`. The result is what gets sent. */
  readonly response: Response;
}

/** A route's handler. The body is `unknown` until it has been validated. */
export type ResultHandler<Params = Request["params"]> = (
  request: Request<Params, unknown, unknown>,
  context: HandlerContext,
) => AwaitableResult;

/** The options of one handler. */
export interface HandleOptions extends RouteOptions<Request> {
  /** The handler reads the request stream itself, so a body that no parser took is not a 415. */
  readonly readsBody?: boolean | undefined;
}

class Context implements HandlerContext {
  readonly response: Response;

  constructor(response: Response) {
    this.response = response;
  }

  get signal(): AbortSignal {
    return signalOf(this.response);
  }
}

/**
 * Makes a route handler of a function that returns a result. A success is sent as JSON, a failure
 * as problem details, and a throw as a 500 problem. Its options go on top of `problemDetails`'s.
 *
 * @example
 * app.get("/orders/:id", handle((req, { signal }) => orders.find(req.params.id, signal)));
 */
export function handle<Params extends Request["params"]>(
  // Only for a type that waits on `Params` does TypeScript look at the route's path to settle it.
  handler: [Params] extends [unknown] ? ResultHandler<Params> : never,
  options: HandleOptions = {},
): RequestHandler<Params> {
  if (typeof handler !== "function") {
    throw new TypeError(`handle takes a function that returns a Result, but got ${typeof handler}`);
  }
  const responderFor = onTopOfApp(options);
  return (request, response) => {
    const responder = responderFor(request);
    if (!options.readsBody && isUnsupported(request)) {
      responder.refuse("Request.UnsupportedMediaType", request, response);
    } else {
      responder.run(() => handler(request, new Context(response)), request, response);
    }
  };
}

/**
 * Express's parsers pass over a type that is not theirs, and the handler would take the body for
 * missing. Plain JSON is only ever left by an app that has no use for bodies.
 */
function isUnsupported(request: Request): boolean {
  return hasBody(request) && !wasRead(request) && !request.is("application/json");
}
