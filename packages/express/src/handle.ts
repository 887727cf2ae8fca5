import type { AwaitableResult } from "@turnout/core";
import type { RouteOptions } from "@turnout/core/http";
import { signalOf } from "@turnout/core/integration";
import type { Request, RequestHandler, Response } from "express";
import { checkOptions, onTopOfApp, type ForwardOptions } from "./app-options.js";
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
export interface HandleOptions extends RouteOptions<Request>, ForwardOptions {
  /** The handler reads the request stream itself, so a body that no parser took is not a 415. */
  readonly readsBody?: boolean | undefined;
}

const UNPARSED_JSON =
  "A JSON body reached handle unparsed, so req.body does not hold it. " +
  "Add app.use(express.json()) before the route, or give handle { readsBody: true }.";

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
  const { readsBody, ...shared } = options;
  checkOptions(shared, "readsBody");
  const responderFor = onTopOfApp(shared);
  let hasWarned = false;

  return (request, response, next) => {
    const responder = responderFor(request, next);
    if (!readsBody && hasBody(request) && !wasRead(request)) {
      // Express's parsers pass over a type that is not theirs, and the body would seem missing.
      if (!request.is("application/json")) {
        return responder.refuse("Request.UnsupportedMediaType", request, response);
      }
      // The app has no JSON parser: by mistake, or because it has no use for bodies.
      if (!hasWarned) process.emitWarning(UNPARSED_JSON, { code: "TURNOUT_UNPARSED_BODY" });
      hasWarned = true;
    }
    responder.run(() => handler(request, new Context(response)), request, response);
  };
}
