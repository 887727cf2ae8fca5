import {
  allowHeader,
  routesAt,
  type PathSegment,
  type PlannedRoute,
} from "@turnout/core/integration";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { FastifyResponder } from "./responder.js";

/** A mounted route, with its prefix and in the lenient form of `partsOf`. */
interface Mounted extends PlannedRoute {
  readonly responder: FastifyResponder;
}

const mountedUnder = new WeakMap<FastifyInstance, Mounted[]>();

/**
 * Has a request for this route's path answered with 405 when no route has its method. Routes for
 * the other methods would clash with those that the app adds later, and show up in its OpenAPI, so
 * one hook on the root looks at the requests that the router found nothing for.
 */
export function refuseOtherMethods(
  scope: FastifyInstance,
  { route, segments }: PlannedRoute,
  responder: FastifyResponder,
): void {
  const whole = [...partsOf(scope.prefix).map(toSegment), ...segments.flatMap(lenient)];
  const root = rootOf(scope);
  (mountedUnder.get(root) ?? watch(root)).push({ route, segments: whole, responder });
}

function watch(root: FastifyInstance): Mounted[] {
  const mounted: Mounted[] = [];
  mountedUnder.set(root, mounted);
  // After the `onRequest` hooks, which add CORS headers, and before a body is read that could fail.
  root.addHook("preParsing", function wrongMethod(request, reply, _payload, done) {
    if (!request.is404 || !refuse(mounted, request, reply)) done();
  });
  return mounted;
}

function refuse(mounted: Mounted[], request: FastifyRequest, reply: FastifyReply): boolean {
  const { method, url, headers, server } = request;
  // A preflight is for the app's CORS hook, whichever one that is.
  if (method === "OPTIONS" && headers["access-control-request-method"] !== undefined) return false;
  const isRouted = (method: string) => Boolean(server.findRoute({ method, url }));
  const routes = routesAt(partsOf(url), mounted);
  const known = routes.find(({ route }) => isRouted(route.method));
  // With a route for this method too, it is that route's constraints that were not met.
  if (known === undefined || routes.some(({ route }) => route.method === method)) return false;

  const allow = allowHeader(server.supportedMethods.filter(isRouted));
  known.responder.refuse("Route.MethodNotAllowed", request, reply, { allow });
  return true;
}

/** Without letter case and spare slashes: whether those matter is for the router to say. */
function partsOf(url: string): string[] {
  return url
    .replace(/[?#].*/s, "")
    .toLowerCase()
    .split("/")
    .filter(Boolean);
}

function lenient(segment: PathSegment): PathSegment[] {
  if (segment.kind === "literal")
    return partsOf(segment.text).map((text) => ({ ...segment, text }));
  return [
    segment.kind === "parameter" ? { ...segment, suffix: segment.suffix.toLowerCase() } : segment,
  ];
}

function toSegment(text: string): PathSegment {
  return text.includes(":")
    ? { kind: "parameter", name: text, suffix: "" }
    : { kind: "literal", text };
}

/** Each scope has the one that it was registered in as its prototype. */
function rootOf(scope: FastifyInstance): FastifyInstance {
  const parent = Object.getPrototypeOf(scope) as object;
  return "addHook" in parent ? rootOf(parent as FastifyInstance) : scope;
}
