import type { MountOptions, Route } from "@turnout/core/http";
import { planMount, readJsonBody } from "@turnout/core/integration";
import type { IRouter, Request, RequestHandler, Response } from "express";
import { hasBody, readBytes, wasRead } from "./request-body.js";
import type { ExpressResponder } from "./responder.js";

const DEFAULT_MAX_BODY_BYTES = 1024 * 1024;

export function mountRoutes(
  defaults: ExpressResponder,
  app: IRouter,
  routes: readonly Route[],
  options: MountOptions<Request> = {},
): void {
  const responder = defaults.with(options);
  const plan = planMount(app, routes);
  for (const route of plan.routes) {
    const register = route.method.toLowerCase() as Lowercase<Route["method"]>;
    app[register](route.path, serve(route, responder, options.maxBodyBytes));
  }
  for (const { path, allow } of plan.paths) {
    app.all(path, (request, response, next) => {
      if (plan.isLatest()) responder.refuse("Route.MethodNotAllowed", request, response, { allow });
      else next();
    });
  }
}

function serve(
  route: Route,
  responder: ExpressResponder,
  maxBodyBytes = DEFAULT_MAX_BODY_BYTES,
): RequestHandler {
  const serveWith = (received: unknown, request: Request, response: Response) => {
    const body = readJsonBody(received, request.headers);
    if (body.ok) responder.serve(route, body.value, request, response);
    else responder.respond(body, request, response);
  };
  return (request, response) => {
    if (!hasBody(request)) return responder.serve(route, undefined, request, response);
    if (wasRead(request)) return serveWith(request.body, request, response);
    void readBytes(request, maxBodyBytes).then((read) => {
      if (typeof read === "string") responder.refuse(read, request, response);
      else serveWith(read, request, response);
    });
  };
}
