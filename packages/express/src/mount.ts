import { ok } from "@turnout/core";
import type { MountOptions, Route } from "@turnout/core/http";
import {
  DEFAULT_MAX_BODY_BYTES,
  MountedRequest,
  planMount,
  readJsonBody,
  type PlannedRoute,
} from "@turnout/core/integration";
import type { IRouter, NextFunction, Request, RequestHandler, Response } from "express";
import { checkOptions, onTopOfApp, type ForwardOptions } from "./app-options.js";
import { recoverBody } from "./parsed-body.js";
import { hasBody, readBytes, wasRead } from "./request-body.js";
import type { ExpressResponder } from "./responder.js";
import { pathFor } from "./route-path.js";
import { matcherOfLastRoute } from "./route-table.js";
import { refuseOtherMethods } from "./wrong-method.js";

declare module "@turnout/core/http" {
  interface NativeRouteOptions {
    /** Middleware that runs before the route's body is read. */
    readonly express?: readonly RequestHandler[] | undefined;
  }
}

export type ResponderFor = (request: Request, next: NextFunction) => ExpressResponder;

type Options = MountOptions<Request> & ForwardOptions;

/** For each route, tests for the requests that belong to a narrower route of a later `mount`. */
const rivalsOf = new WeakMap<PlannedRoute, ((request: Request) => boolean)[]>();

/**
 * Serves `Route`s on an app or a router. It reads their bodies, answers HEAD for GET, and answers
 * with 405 a method that no route has for their path. Its options go on top of `problemDetails`'s.
 */
export function mount(app: IRouter, routes: readonly Route[], options: Options = {}): void {
  checkOptions(options);
  const { planned, overtakenBy } = planMount(app, routes, "express");
  const responderByPath = new Map<string, ResponderFor>();

  for (const one of planned) {
    const path = pathFor(app, one.segments);
    const responderFor = responderOfRoute(one.route, options);
    const register = one.route.method.toLowerCase() as Lowercase<Route["method"]>;
    app.route(path)[register](handlersOf(one, options, responderFor));

    const matches = matcherOfLastRoute(app);
    for (const earlier of overtakenBy(one)) rivalsOf.get(earlier)?.push(matches);
    if (!responderByPath.has(path)) responderByPath.set(path, responderFor);
  }
  for (const [path, responderFor] of responderByPath) refuseOtherMethods(app, path, responderFor);
}

function responderOfRoute({ options: own, challenge }: Route, options: Options): ResponderFor {
  const responderFor = onTopOfApp(options, own);
  if (challenge === undefined) return responderFor;
  const challenging = new WeakMap<ExpressResponder, ExpressResponder>();
  return (request, next) => {
    const base = responderFor(request, next);
    let responder = challenging.get(base);
    if (responder === undefined)
      challenging.set(base, (responder = base.withDefaults({ challenge })));
    return responder;
  };
}

function handlersOf(
  planned: PlannedRoute,
  options: Options,
  responderFor: ResponderFor,
): RequestHandler[] {
  const { route, segments } = planned;
  const maxBytes = route.maxBodyBytes ?? options.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES;
  const last = segments.at(-1);
  const rivals: ((request: Request) => boolean)[] = [];
  rivalsOf.set(planned, rivals);
  const isOvertaken = (request: Request) => rivals.some((matches) => matches(request));

  const mountedRoute: RequestHandler = (request, response, next) => {
    if (isOvertaken(request)) return next("route");
    if (last?.kind === "wildcard") joinSegments(request.params, last.name);
    serve(route, maxBytes, responderFor(request, next), request, response);
  };
  const middleware = route.native?.express ?? [];
  if (middleware.length === 0) return [mountedRoute];
  const giveWay: RequestHandler = (request, _response, next) =>
    isOvertaken(request) ? next("route") : next();
  return [giveWay, ...middleware, mountedRoute];
}

/** Express 5 gives a wildcard as a list. */
function joinSegments(params: Request["params"], name: string): void {
  const value = params[name];
  if (Array.isArray(value)) params[name] = value.join("/");
}

function serve(
  route: Route,
  maxBytes: number,
  responder: ExpressResponder,
  request: Request,
  response: Response,
): void {
  const { bodyAs = "json" } = route;
  if (bodyAs === "native") return responder.serve(route, request.body, request, response);
  if (!hasBody(request)) {
    const nothing = bodyAs === "json" ? undefined : Buffer.alloc(0);
    return responder.serve(route, nothing, request, response);
  }

  if (wasRead(request)) {
    const recovered = () => {
      const body = recoverBody(route, maxBytes, request);
      return body.ok ? route.handler(new MountedRequest(request, body.value, response)) : body;
    };
    return responder.run(recovered, request, response);
  }
  void readBytes(request, maxBytes).then((read) => {
    if (typeof read === "string") return responder.refuse(read, request, response);
    const body = bodyAs === "json" ? readJsonBody(read, request.headers) : ok(read);
    if (body.ok) responder.serve(route, body.value, request, response);
    else responder.respond(body, request, response);
  });
}
