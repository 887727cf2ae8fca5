import { types } from "node:util";
import type { FastifyReply, FastifyRequest, RouteOptions } from "fastify";
import { PROGRESS, raise, raisedOn, type TrackedReply } from "./progress.js";
import { MODE, type FastifyResponder } from "./responder.js";
import { wrapHandler } from "./wrap-handler.js";

type ErrorHandler = NonNullable<RouteOptions["errorHandler"]>;

interface Serving {
  /** For a mounted route: anything but a result is a bug, and the responder answers every error. */
  readonly onlyResults?: boolean;
}

/** A route that sends the results of its handler, and leaves everything else to Fastify. */
export function servingResults(
  route: RouteOptions,
  responder: FastifyResponder,
  { onlyResults = false }: Serving = {},
): RouteOptions {
  const answerHere: ErrorHandler = (error, request, reply) =>
    responder.failInMiddleware(error, request, reply);
  const answerOthers = route.errorHandler ?? (onlyResults ? answerHere : passOn);
  const onThrow = (error: unknown, request: FastifyRequest, reply: FastifyReply) => {
    const { statusCode: statusBefore, headersSent } = reply.raw;
    const status = responder.expectThrow(error, request, reply);
    // A response that is complete keeps its status, for the request's log line.
    if (!reply.sent) raise(reply, status, headersSent ? { error } : { error, statusBefore });
  };
  const respond = responder.respond.bind(responder);
  // The key marks the route as served. Only a mounted route's options cannot be found from its scope.
  const config = { ...route.config, [MODE]: onlyResults ? { responder } : undefined };
  return {
    ...route,
    config,
    handler: wrapHandler(route.handler, { respond, onThrow, onlyResults }),
    // A route's own comes first, so no error handler of the app's can change what a result is sent as.
    errorHandler(error, request, reply: TrackedReply) {
      const raised = raisedOn(reply);
      reply[PROGRESS] = "failing";
      if (raised === undefined) return answerOthers.call(this, error, request, reply);
      if (raised.statusBefore === undefined)
        return responder.failInMiddleware(raised.error, request, reply);
      reply.raw.statusCode = raised.statusBefore;
      return answerOthers.call(this, error, request, reply);
    },
  };
}

/** Hands an error to the next error handler. If it were thrown, Fastify would send any other value. */
function passOn(error: unknown): Promise<never> {
  if (!types.isProxy(error) && error instanceof Error) throw error;
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors
  return Promise.reject(error);
}
