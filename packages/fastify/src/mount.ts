import { err } from "@turnout/core";
import type { BodyFormat, MountOptions, Route } from "@turnout/core/http";
import { MountedRequest, planMount, refusal, type PlannedRoute } from "@turnout/core/integration";
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RouteHandlerMethod,
  RouteShorthandOptions,
} from "fastify";
import { endEventStreamsOnClose } from "./event-streams.js";
import { leaveUnread, replaceParsers } from "./request-body.js";
import { modeOf, standardResponder } from "./responder.js";
import { paramsSettlerOf, pathFor } from "./route-path.js";
import { servingResults } from "./serve-results.js";
import { refuseOtherMethods } from "./wrong-method.js";

declare module "@turnout/core/http" {
  interface NativeRouteOptions {
    /** The route's hooks, `config`, `constraints` and the like. */
    readonly fastify?: RouteShorthandOptions | undefined;
  }
}

const FORMATS: readonly BodyFormat[] = ["json", "bytes", "form", "native"];

/**
 * Serves `Route`s, with the plugin's options, if any, as defaults. It reads their bodies, answers
 * HEAD for GET, and answers with 405 a method that no route has for their path.
 */
export function mount(
  app: Pick<FastifyInstance, "prefix" | "supportedMethods">,
  routes: readonly Route[],
  options: MountOptions<FastifyRequest> = {},
): void {
  // Bad options are refused here, and not only once Fastify loads the scope.
  standardResponder.with(options);
  const { planned } = planMount(app, routes, "fastify");

  // Parsers belong to a scope, so each format gets one, and the app's other routes keep theirs.
  for (const format of FORMATS) {
    const group = planned.filter(({ route }) => (route.bodyAs ?? "json") === format);
    if (group.length === 0) continue;
    void (app as FastifyInstance).register(function mountedRoutes(scope, _options, done) {
      try {
        endEventStreamsOnClose(scope);
        if (format !== "native") replaceParsers(scope, format);
        for (const one of group) addRoute(scope, one, options);
        done();
      } catch (error) {
        done(error as Error);
      }
    });
  }
}

function addRoute(
  scope: FastifyInstance,
  planned: PlannedRoute,
  options: MountOptions<FastifyRequest>,
): void {
  const { method, native, bodyAs, maxBodyBytes, challenge, options: own } = planned.route;
  const { responder: ofScope } = modeOf(scope);
  const responder = ofScope
    .with(options)
    .with(own)
    .with(native?.fastify?.config?.turnout)
    .withDefaults({ challenge });
  const ofMount = bodyAs === "native" ? undefined : options.maxBodyBytes;
  const bodyLimit = maxBodyBytes ?? native?.fastify?.bodyLimit ?? ofMount;
  const route = {
    exposeHeadRoute: true,
    ...native?.fastify,
    ...(bodyLimit !== undefined && { bodyLimit }),
    ...(planned.route.streamsBody && {
      preParsing: [native?.fastify?.preParsing ?? [], leaveUnread(planned.route)].flat(),
    }),
    method,
    url: pathFor(planned.segments),
    handler: handlerOf(planned),
  };
  scope.route(servingResults(route, responder, { onlyResults: true }));
  refuseOtherMethods(scope, planned, responder);
}

function handlerOf({ route, segments }: PlannedRoute): RouteHandlerMethod {
  const nothing = route.bodyAs === "bytes" || route.bodyAs === "form" ? Buffer.alloc(0) : undefined;
  const mountedRoute = (request: FastifyRequest, reply: FastifyReply) => {
    const body = request.body === undefined ? nothing : request.body;
    return route.handler(new MountedRequest(request, body, reply.raw));
  };
  const settleParams = paramsSettlerOf(segments);
  if (settleParams === undefined) return mountedRoute;
  return (request, reply) =>
    settleParams(request) ? mountedRoute(request, reply) : err(refusal("Route.NotFound"));
}
