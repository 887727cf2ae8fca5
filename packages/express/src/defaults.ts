import type { MountOptions, Route, ServerOptions } from "@turnout/core/http";
import { Responder } from "@turnout/core/integration";
import type { ErrorRequestHandler, IRouter, Request, RequestHandler } from "express";
import { createHandler, type HandleOptions, type ResultHandler } from "./handle.js";
import { mountRoutes } from "./mount.js";
import { createFallbacks } from "./problem-details.js";
import { adapter } from "./responder.js";

/** `handle`, `problemDetails` and `mount`, with shared options. */
export interface ExpressAdapter {
  /** Makes a route handler of a function that returns a result. */
  readonly handle: <Params = Request["params"]>(
    handler: ResultHandler<Params>,
    options?: HandleOptions,
  ) => RequestHandler<Params>;
  /** Middleware, to be added last, that answers unknown routes and errors with problems. */
  readonly problemDetails: (
    options?: ServerOptions<Request>,
  ) => [RequestHandler, ErrorRequestHandler];
  /** Serves routes on an app or a router. */
  readonly mount: (app: IRouter, routes: readonly Route[], options?: MountOptions<Request>) => void;
}

/**
 * Sets options once. Those of a single call go on top.
 *
 * @example
 * export const { handle, problemDetails } = withDefaults({ statusByKind: { validation: 400 } });
 */
export function withDefaults(defaults: ServerOptions<Request>): ExpressAdapter {
  const responder = new Responder(adapter, defaults);
  return {
    handle: (handler, options) => createHandler(responder, handler, options),
    problemDetails(options, ...rest: unknown[]) {
      if (rest.length > 0) throw new TypeError("Call problemDetails: app.use(problemDetails())");
      return createFallbacks(responder.with(options));
    },
    mount: (app, routes, options) => mountRoutes(responder, app, routes, options),
  };
}

const standard = /* @__PURE__ */ withDefaults({});

/**
 * Makes a route handler of a function that returns a result. A success is sent as JSON, a failure
 * as problem details, and a throw as a 500 problem.
 *
 * @example
 * app.get("/orders/:id", handle((req, { signal }) => orders.find(req.params.id, signal)));
 */
export const handle: ExpressAdapter["handle"] = standard.handle;

/**
 * Middleware that answers unknown routes, and the errors of other middleware, with problems.
 *
 * @example
 * app.use(problemDetails()); // after every route
 */
export const problemDetails: ExpressAdapter["problemDetails"] = standard.problemDetails;

/**
 * Serves `Route`s on an app or a router. It parses JSON bodies, answers HEAD for GET, and answers a
 * known path with a wrong method with 405.
 */
export const mount: ExpressAdapter["mount"] = standard.mount;
