import type { MountOptions, Route } from "@turnout/core/http";
import { planMount, readJsonBody } from "@turnout/core/integration";
import type { IRouter, Request, Response } from "express";
import { onTopOfApp } from "./app-options.js";
import { hasBody, readBytes, wasRead } from "./request-body.js";
import type { ExpressResponder } from "./responder.js";

const DEFAULT_MAX_BODY_BYTES = 1024 * 1024;

/**
 * Serves `Route`s on an app or a router. It parses JSON bodies, answers HEAD for GET, and answers a
 * known path with a wrong method with 405. Its options go on top of `problemDetails`'s.
 */
export function mount(
  app: IRouter,
  routes: readonly Route[],
  options: MountOptions<Request> = {},
): void {
  const responderFor = onTopOfApp(options);
  const { maxBodyBytes = DEFAULT_MAX_BODY_BYTES } = options;
  const plan = planMount(app, routes);
  for (const route of plan.routes) {
    const register = route.method.toLowerCase() as Lowercase<Route["method"]>;
    app[register](route.path, (request, response) =>
      serve(route, maxBodyBytes, responderFor(request), request, response),
    );
  }
  for (const { path, allow } of plan.paths) {
    app.all(path, (request, response, next) => {
      if (!plan.isLatest()) return next();
      responderFor(request).refuse("Route.MethodNotAllowed", request, response, { allow });
    });
  }
}

function serve(
  route: Route,
  maxBodyBytes: number,
  responder: ExpressResponder,
  request: Request,
  response: Response,
): void {
  if (!hasBody(request)) return responder.serve(route, undefined, request, response);

  const serveWith = (received: unknown) => {
    const body = readJsonBody(received, request.headers);
    if (body.ok) responder.serve(route, body.value, request, response);
    else responder.respond(body, request, response);
  };
  if (wasRead(request)) return serveWith(request.body);
  void readBytes(request, maxBodyBytes).then((read) =>
    typeof read === "string" ? responder.refuse(read, request, response) : serveWith(read),
  );
}
