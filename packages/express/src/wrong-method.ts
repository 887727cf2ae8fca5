import { allowHeader } from "@turnout/core/integration";
import type { IRouter, Request } from "express";
import type { ResponderFor } from "./mount.js";
import { routesAround, routesOn, takes, type ExpressRoute } from "./route-table.js";

const refusers = new WeakSet<ExpressRoute>();

/** Answers a request for this path with 405, unless something that comes later may serve it. */
export function refuseOtherMethods(app: IRouter, path: string, responderFor: ResponderFor): void {
  const route = app.route(path);
  const own = route as unknown as ExpressRoute;
  refusers.add(own);

  route.all((request, response, next) => {
    const { method } = request;
    if (isPreflight(request) || isServedAfter(own, routesOn(app, request), method)) return next();
    const around = routesAround(request);
    if (isServedAfter(own, around, method)) return next();

    const allow = allowHeader([...around, ...routesOn(app, request)].flatMap(methodsOf));
    responderFor(request, next).refuse("Route.MethodNotAllowed", request, response, { allow });
  });
}

/** It is for the app's CORS middleware, which is no route and may be anywhere. */
function isPreflight({ method, headers }: Request): boolean {
  return method === "OPTIONS" && headers["access-control-request-method"] !== undefined;
}

function isServedAfter(own: ExpressRoute, routes: Iterable<ExpressRoute>, method: string): boolean {
  let isLater = false;
  for (const route of routes) {
    if (isLater && !refusers.has(route) && takes(route, method)) return true;
    isLater ||= route === own;
  }
  return false;
}

/** A route for every method has let this request pass, so it is a guard and allows nothing. */
function methodsOf({ methods }: ExpressRoute): string[] {
  // `app.all` adds each method by name, down to those that no route is written for.
  if (methods.trace && methods.get) return [];
  return Object.keys(methods).flatMap((name) => (name === "_all" ? [] : name.toUpperCase()));
}
