import type { DelegateOptions } from "@turnout/core/http";
import { isResult, type DelegateAdapter, type Delegator } from "@turnout/core/integration";
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from "fastify";
import { asError } from "./progress.js";
import { modeOf } from "./responder.js";
import { sendThroughFastify } from "./send.js";
import { wrapHandler } from "./wrap-handler.js";

export type FastifyDelegator = Delegator<FastifyRequest>;

export const HAND_BACK: DelegateAdapter<FastifyRequest, FastifyReply> = {
  connectionOf: (reply) => reply.raw,
  send: sendThroughFastify,
  passOn(exception, reply) {
    if (!reply.raw.headersSent && !reply.raw.destroyed) reply.send(asError(exception));
    else reply.log.error({ err: exception }, "request failed after its response had begun");
  },
};

/** The delegator of a scope that has the `delegate` plugin, with a route's options on top. */
export function delegatorOf(
  scope: FastifyInstance,
  own: DelegateOptions<FastifyRequest> | undefined,
): FastifyDelegator | undefined {
  const { delegator } = modeOf(scope);
  return own ? delegator?.with(own) : delegator;
}

/** A route whose results become what Fastify knows: a value to send, or a throw. */
export function delegatingResults(route: RouteOptions, delegator: FastifyDelegator): RouteOptions {
  const respond = (result: unknown, request: FastifyRequest, reply: FastifyReply) => {
    // Thrown from the handler, where tracers look for it.
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- the app's own may be any object
    if (isResult(result) && !result.ok) throw delegator.exceptionFor(result.error, request);
    delegator.respond(result, request, reply, HAND_BACK);
  };
  return { ...route, handler: wrapHandler(route.handler, { respond }) };
}
