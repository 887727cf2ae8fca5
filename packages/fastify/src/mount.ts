import type { MountOptions, Route } from "@turnout/core/http";
import { planMount, readJsonBody } from "@turnout/core/integration";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { answerError } from "./problem-details.js";
import { responderOf, standardResponder, type FastifyResponder } from "./responder.js";

/**
 * Serves `Route`s, with or without the plugin, whose options it starts from. It parses JSON bodies,
 * answers HEAD for GET, and answers a known path with a wrong method with 405.
 */
export function mount(
  app: Pick<FastifyInstance, "prefix" | "supportedMethods">,
  routes: readonly Route[],
  options: MountOptions<FastifyRequest> = {},
): void {
  // Bad options are refused here, and not only once Fastify loads the scope.
  standardResponder.with(options);
  const plan = planMount(app, routes);
  const { maxBodyBytes } = options;

  // In a scope of their own, so that the app's other routes keep their parsers.
  void (app as FastifyInstance).register((scope, _options, done) => {
    const responder = responderOf(scope).with(options);
    scope.setErrorHandler((error, request, reply) => answerError(responder, error, request, reply));
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", { parseAs: "buffer" }, (_request, bytes, parsed) =>
      parsed(null, bytes),
    );
    try {
      for (const route of plan.routes) {
        scope.route({
          method: route.method,
          url: route.path,
          exposeHeadRoute: true,
          ...(maxBodyBytes !== undefined && { bodyLimit: maxBodyBytes }),
          handler(request, reply) {
            const body = readJsonBody(request.body, request.headers);
            if (body.ok) responder.serve(route, body.value, request, reply);
            else responder.respond(body, request, reply);
          },
        });
      }
      if (plan.isLatest()) {
        for (const { path, allow } of plan.paths) refuseOtherMethods(scope, path, allow, responder);
      }
      done();
    } catch (error) {
      done(error as Error);
    }
  });
}

function refuseOtherMethods(
  scope: FastifyInstance,
  path: string,
  allow: string,
  responder: FastifyResponder,
): void {
  const url = scope.prefix.replace(/\/$/, "") + path;
  const method = scope.supportedMethods.filter((method) => !scope.findRoute({ method, url }));
  if (method.length === 0) return;
  const refuse = (request: FastifyRequest, reply: FastifyReply) =>
    responder.refuse("Route.MethodNotAllowed", request, reply, { allow });
  // Answered in a hook, before a body is read that could fail for reasons of its own.
  scope.route({ method, url: path, exposeHeadRoute: false, onRequest: refuse, handler: refuse });
}
