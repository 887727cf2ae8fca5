import { Result } from "@turnout/core";
import type { RouteOptions, ServerOptions } from "@turnout/core/http";
import type {
  FastifyError,
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
} from "fastify";
import { RESPONDER, responderOf, type FastifyResponder } from "./responder.js";
import { hasHandlerThrown, wrapHandler } from "./wrap-handler.js";

declare module "fastify" {
  interface FastifyContextConfig {
    /** This route's options, on top of those of the `problemDetails` plugin. */
    turnout?: RouteOptions<FastifyRequest> | undefined;
  }
}

/**
 * The plugin that lets handlers return results, and answers every failure with problem details.
 *
 * @example
 * await app.register(problemDetails);
 * app.get("/orders/latest", () => orders.latest());
 */
export const problemDetails: FastifyPluginAsync<ServerOptions<FastifyRequest>> =
  /* @__PURE__ */ Object.assign(install, {
    // What fastify-plugin would add: the hooks are for the scope that registers the plugin.
    [Symbol.for("skip-override")]: true,
    [Symbol.for("fastify.display-name")]: "@turnout/fastify",
    [Symbol.for("plugin-meta")]: { name: "@turnout/fastify", fastify: "5.x" },
  });

/** Fastify takes these for any plugin, and passes them on. */
const FASTIFYS_OPTIONS = ["prefix", "logLevel", "logSerializers"];

// eslint-disable-next-line @typescript-eslint/require-await -- a throw has to become a rejection
async function install(app: FastifyInstance, given: ServerOptions<FastifyRequest>) {
  const options = Object.fromEntries(
    Object.entries(given).filter(([name]) => !FASTIFYS_OPTIONS.includes(name)),
  );
  const isOutermost = !app.hasDecorator(RESPONDER);
  app.decorate(RESPONDER, responderOf(app).with(options));
  app.setErrorHandler((error, request, reply) =>
    answerError(responderFor(request), error, request, reply),
  );
  // An inner scope inherits the rest, and Fastify allows one not-found handler for each prefix.
  if (!isOutermost) return;

  app.setNotFoundHandler((request, reply) => {
    responderFor(request).refuse("Route.NotFound", request, reply);
  });
  app.addHook("onRoute", function (route) {
    route.handler = wrapHandler(route.handler, responderOf(this).with(route.config?.turnout));
  });
  // For results that no wrapped handler returned: those of routes that were added before the
  // plugin loaded, and those given to `reply.send`. Responding takes the place of `done`.
  app.addHook("preSerialization", (request, reply, payload, done) => {
    if (Result.isResult(payload)) responderFor(request).respond(payload, request, reply);
    else done(null, payload);
  });
}

/**
 * For Fastify's constructor: answers with problems the requests that fail before routing, such as
 * those with a bad percent-escape. It uses the options of the plugin on the root instance.
 *
 * @example
 * const app = Fastify({ frameworkErrors });
 */
export function frameworkErrors(
  error: FastifyError,
  request: Pick<FastifyRequest, "id">,
  reply: Pick<FastifyReply, "sent">,
): void {
  // The parameters are narrow so as to fit every kind of server, logger and type provider.
  const { server } = request as FastifyRequest;
  responderOf(server).failInMiddleware(error, request as FastifyRequest, reply as FastifyReply);
}

export function answerError(
  responder: FastifyResponder,
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  if (hasHandlerThrown(request)) responder.failInHandler(error, request, reply);
  else responder.failInMiddleware(error, request, reply);
}

function responderFor(request: FastifyRequest): FastifyResponder {
  const responder = responderOf(request.server);
  const options = request.routeOptions.config.turnout;
  return options ? responder.with(options) : responder;
}
