import { err, ok, type Result } from "@turnout/core";
import type { MountOptions, Route } from "@turnout/core/http";
import {
  DEFAULT_MAX_BODY_BYTES,
  mergeOptions,
  MountedRequest,
  planMount,
  readJsonBody,
  refusal,
  streamBody,
  type PlannedRoute,
} from "@turnout/core/integration";
import type { IRouter, Request, RequestHandler, Response } from "express";
import { recoverBody } from "./parsed-body.js";
import { hasBody, readBytes, wasRead } from "./request-body.js";
import { pathFor } from "./route-path.js";
import { runnerWith, type Run } from "./route-runner.js";
import { matcherOfLastRoute } from "./router-index.js";
import { settingsWith, STANDARD, type ForwardOptions } from "./settings.js";
import { refuseOtherMethods } from "./wrong-method.js";

declare module "@turnout/core/http" {
  interface NativeRouteOptions {
    /** Middleware that runs before the route's body is read. */
    readonly express?: readonly RequestHandler[] | undefined;
  }
}

type Options = MountOptions<Request> & ForwardOptions;

/** For each route, tests for the paths that belong to a narrower route of a later `mount`. */
const narrowerRoutesOf = new WeakMap<PlannedRoute, ((path: string) => boolean)[]>();

/**
 * Serves `Route`s on an app or a router. It reads their bodies, answers HEAD for GET, and answers
 * with 405 a method that no route has for their path. Its options override `problemDetails`'s.
 */
export function mount(app: IRouter, routes: readonly Route[], options: Options = {}): void {
  settingsWith(STANDARD, options);
  const { planned, overtakenBy } = planMount(app, routes, "express");
  const runnerByPath = new Map<string, Run>();

  for (const one of planned) {
    const { method, options: own = {}, challenge } = one.route;
    const path = pathFor(app, one.segments);
    const run = runnerWith(mergeOptions<Options>(options, own), { challenge });
    const register = method.toLowerCase() as Lowercase<Route["method"]>;
    app.route(path)[register](handlersOf(one, options, run));

    const matches = matcherOfLastRoute(app);
    for (const earlier of overtakenBy(one)) narrowerRoutesOf.get(earlier)?.push(matches);
    if (!runnerByPath.has(path)) runnerByPath.set(path, run);
  }
  for (const [path, run] of runnerByPath) refuseOtherMethods(app, path, run);
}

function handlersOf(planned: PlannedRoute, options: Options, run: Run): RequestHandler[] {
  const { route, segments } = planned;
  const maxBytes = route.maxBodyBytes ?? options.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES;
  const last = segments.at(-1);
  const narrower: ((path: string) => boolean)[] = [];
  narrowerRoutesOf.set(planned, narrower);
  const isOvertaken = (request: Request) => narrower.some((matches) => matches(request.path));

  const mountedRoute: RequestHandler = (request, response, next) => {
    if (isOvertaken(request)) return next("route");
    if (last?.kind === "wildcard") joinSegments(request.params, last.name);
    run(() => serve(route, maxBytes, request, response), request, response, next);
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

/** Reads a route's body, and gives what its handler returns. */
function serve(route: Route, maxBytes: number, request: Request, response: Response): unknown {
  const { bodyAs = "json" } = route;
  const call = (body: Result<unknown>) =>
    body.ok ? route.handler(new MountedRequest(request, body.value, response)) : body;
  if (bodyAs === "native") return call(ok(request.body));
  if (!hasBody(request)) return call(ok(bodyAs === "json" ? undefined : Buffer.alloc(0)));
  if (wasRead(request)) return call(recoverBody(route, maxBytes, request));
  const chunks = streamBody(route, maxBytes, request.headers, request, response);
  if (chunks) return call(ok(chunks));
  return readBytes(request, maxBytes).then((read) => {
    if (typeof read === "string") return err(refusal(read));
    return call(bodyAs === "json" ? readJsonBody(read, request.headers) : ok(read));
  });
}
