import type { RouteOptions, ServerOptions } from "@turnout/core/http";
import { messageOf } from "@turnout/core/integration";
import type {
  FastifyError,
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
} from "fastify";
import { RESPONDER, responderFor, responderOf } from "./responder.js";
import { sendResults } from "./send-results.js";
import { servesResults, servingResults } from "./serve-results.js";

declare module "fastify" {
  interface FastifyContextConfig {
    /** This route's options, on top of those of the `problemDetails` plugin. */
    turnout?: RouteOptions<FastifyRequest> | undefined;
  }
}

/** The options of the plugin. */
export interface ProblemDetailsOptions extends ServerOptions<FastifyRequest> {
  /** `false` leaves unknown routes to the app, such as to a page of its own. Default: `true`. */
  readonly notFound?: boolean | undefined;
}

/**
 * The plugin that lets handlers return results, and answers every failure with problem details.
 *
 * @example
 * await app.register(problemDetails);
 * app.get("/orders/latest", () => orders.latest());
 */
export const problemDetails: FastifyPluginAsync<ProblemDetailsOptions> =
  /* @__PURE__ */ Object.assign(install, {
    // What fastify-plugin would add: the hooks are for the scope that registers the plugin.
    [Symbol.for("skip-override")]: true,
    [Symbol.for("fastify.display-name")]: "@turnout/fastify",
    [Symbol.for("plugin-meta")]: { name: "@turnout/fastify", fastify: "5.x" },
  });

/** Fastify takes these for any plugin, and passes them on. */
const FASTIFYS_OPTIONS = ["prefix", "logLevel", "logSerializers"];

// eslint-disable-next-line @typescript-eslint/require-await -- a throw has to become a rejection
async function install(app: FastifyInstance, { notFound = true, ...given }: ProblemDetailsOptions) {
  if (typeof notFound !== "boolean") {
    throw new TypeError(`notFound must be true or false, but is of type ${typeof notFound}`);
  }
  const options = Object.fromEntries(
    Object.entries(given).filter(([name]) => !FASTIFYS_OPTIONS.includes(name)),
  );
  const isOutermost = !app.hasDecorator(RESPONDER);
  app.decorate(RESPONDER, responderOf(app).with(options, "notFound"));
  app.setErrorHandler((error, request, reply) =>
    responderFor(request).failInMiddleware(error, request, reply),
  );
  // An inner scope inherits the rest, and Fastify allows one not-found handler for each prefix.
  if (!isOutermost) return;

  if (notFound) answerUnknownRoutes(app);
  sendResults(app);
  app.addHook("onRoute", function (route) {
    // The handler of @fastify/websocket's routes gets a socket and a request, and has no reply.
    if (servesResults(route) || (route as { websocket?: boolean }).websocket) return;
    Object.assign(route, servingResults(route, responderOf(this).with(route.config?.turnout)));
  });
}

function answerUnknownRoutes(app: FastifyInstance): void {
  try {
    app.setNotFoundHandler((request, reply) => {
      responderFor(request).refuse("Route.NotFound", request, reply);
    });
  } catch (error) {
    // The app has one of its own, and keeps it. Fastify has no way to ask, and this error no code.
    if (!messageOf(error).startsWith("Not found handler already set")) throw error;
  }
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
