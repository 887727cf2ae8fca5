import { Result } from "@turnout/core";
import { isThenable } from "@turnout/core/integration";
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from "fastify";
import type { FastifyResponder } from "./responder.js";

const thrownByHandler = new WeakSet<FastifyRequest>();

/** Whether the error that reached the error handler is a handler's, rather than a hook's. */
export function hasHandlerThrown(request: FastifyRequest): boolean {
  return thrownByHandler.has(request);
}

/** Sends the results that a handler returns, and leaves everything else to Fastify. */
export function wrapHandler(
  handler: RouteHandlerMethod,
  responder: FastifyResponder,
): RouteHandlerMethod {
  const settle = (returned: unknown, request: FastifyRequest, reply: FastifyReply) => {
    if (!Result.isResult(returned)) return returned;
    responder.respond(returned, request, reply);
    // Returning the reply tells Fastify that a response is on its way.
    return reply.sent ? undefined : reply;
  };
  const fail = (thrown: unknown, request: FastifyRequest, reply: FastifyReply) => {
    if (reply.raw.headersSent) {
      responder.failInHandler(thrown, request, reply);
      return undefined;
    }
    // Thrown on, for `onError` hooks and the error handlers of inner scopes.
    thrownByHandler.add(request);
    throw thrown;
  };

  return function (request, reply) {
    let returned: unknown;
    try {
      returned = handler.call(this, request, reply);
    } catch (thrown) {
      return fail(thrown, request, reply);
    }
    if (returned === reply || !isThenable(returned)) return settle(returned, request, reply);
    return Promise.resolve(returned).then(
      (settled) => settle(settled, request, reply),
      (thrown) => fail(thrown, request, reply),
    );
  };
}
