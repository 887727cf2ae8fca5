import { isResult, type DelegateAdapter, type Delegator } from "@turnout/core/integration";
import type { FastifyReply, FastifyRequest, RouteOptions } from "fastify";
import { asError } from "./progress.js";
import { sendThroughFastify } from "./send.js";
import { wrapHandler } from "./wrap-handler.js";

type FastifyDelegator = Delegator<FastifyRequest>;

export const HAND_BACK: DelegateAdapter<FastifyRequest, FastifyReply> = {
  connectionOf: (reply) => reply.raw,
  send: sendThroughFastify,
  passOn(exception, reply) {
    if (!reply.raw.headersSent && !reply.raw.destroyed) reply.send(asError(exception));
    else reply.log.error({ err: exception }, "request failed after its response had begun");
  },
};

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
