import type { DelegateOptions, RouteOptions, ServerOptions } from "@turnout/core/http";
import { checkOptions, messageOf } from "@turnout/core/integration";
import type {
  FastifyError,
  FastifyInstance,
  FastifyPluginAsync,
  FastifyReply,
  FastifyRequest,
} from "fastify";
import { acceptResults, definePlugin } from "./plugin.js";
import { modeFor, modeOf, standardResponder } from "./responder.js";

declare module "fastify" {
  interface FastifyContextConfig {
    /** This route's options, which override those of the `problemDetails` or `delegate` plugin. */
    turnout?: (RouteOptions<FastifyRequest> & DelegateOptions<FastifyRequest>) | undefined;
  }
}

/** The options of the plugin. */
export interface ProblemDetailsOptions extends ServerOptions<FastifyRequest> {
  /** `false` leaves unknown routes to the app, for a custom 404 page. Default: `true`. */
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
  /* @__PURE__ */ definePlugin((app, { notFound = true, ...options }) => {
    checkOptions({ notFound }, { notFound: "boolean" });
    const outer = modeOf(app).responder;
    acceptResults(app, { responder: outer.with(options, "notFound") });
    app.setErrorHandler((error, request, reply) =>
      modeFor(request).responder.failInMiddleware(error, request, reply),
    );
    // Fastify allows one not-found handler for each prefix, so it is the outermost plugin's.
    if (notFound && outer === standardResponder) answerUnknownRoutes(app);
  });

function answerUnknownRoutes(app: FastifyInstance): void {
  try {
    app.setNotFoundHandler((request, reply) => {
      modeFor(request).responder.refuse("Route.NotFound", request, reply);
    });
  } catch (error) {
    // The app has one of its own, and keeps it. Fastify has no way to ask, and this error no code.
    if (!messageOf(error).startsWith("Not found handler already set")) throw error;
  }
}

/**
 * For Fastify's constructor: sends problem details for requests that fail before routing, such as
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
  const { responder } = modeOf((request as FastifyRequest).server);
  responder.failInMiddleware(error, request as FastifyRequest, reply as FastifyReply);
}
