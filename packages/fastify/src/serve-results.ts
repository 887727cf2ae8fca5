import { types } from "node:util";
import { isResult, isThenable, watchCalls } from "@turnout/core/integration";
import type { FastifyReply, FastifyRequest, RouteHandlerMethod, RouteOptions } from "fastify";
import { PROGRESS, raise, raisedOn, type TrackedReply } from "./progress.js";
import type { FastifyResponder } from "./responder.js";

type ErrorHandler = NonNullable<RouteOptions["errorHandler"]>;

interface Serving {
  /** For a mounted route: anything but a result is a bug, and the responder answers every error. */
  readonly onlyResults?: boolean;
}

const SERVES_RESULTS = Symbol.for("turnout.servesResults");
/** What @fastify/static and @fastify/view add to a reply. Each calls `send` some time later. */
const LATER_SENDERS = ["sendFile", "download", "view"];

/** A route that sends the results of its handler, and leaves everything else to Fastify. */
export function servingResults(
  route: RouteOptions,
  responder: FastifyResponder,
  { onlyResults = false }: Serving = {},
): RouteOptions {
  const answerHere: ErrorHandler = (error, request, reply) =>
    responder.failInMiddleware(error, request, reply);
  const answerOthers = route.errorHandler ?? (onlyResults ? answerHere : passOn);
  return {
    ...route,
    config: { ...route.config, [SERVES_RESULTS]: true } as NonNullable<RouteOptions["config"]>,
    handler: wrapHandler(route.handler, responder, onlyResults),
    // A route's own comes first, so no error handler of the app's can change what a result is sent as.
    errorHandler(error, request, reply: TrackedReply) {
      const raised = raisedOn(reply);
      reply[PROGRESS] = "failing";
      if (raised === undefined) return answerOthers.call(this, error, request, reply);
      if (raised.statusBefore === undefined) return answerHere.call(this, error, request, reply);
      reply.raw.statusCode = raised.statusBefore;
      return answerOthers.call(this, error, request, reply);
    },
  };
}

export function servesResults(route: RouteOptions): boolean {
  return SERVES_RESULTS in (route.config ?? {});
}

/** Hands an error to the next error handler. If it were thrown, Fastify would send any other value. */
function passOn(error: unknown): Promise<never> {
  if (!types.isProxy(error) && error instanceof Error) throw error;
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors
  return Promise.reject(error);
}

function wrapHandler(
  handler: RouteHandlerMethod,
  responder: FastifyResponder,
  onlyResults: boolean,
): RouteHandlerMethod {
  const settle = (returned: unknown, request: FastifyRequest, reply: TrackedReply) => {
    if (isResult(returned)) {
      const isEmpty = returned.ok && returned.value === undefined;
      const isLeftToHandler = isEmpty && (reply[PROGRESS] !== "handling" || reply.sent);
      if (!isLeftToHandler) responder.respond(returned, request, reply);
    } else if (onlyResults) {
      responder.respond(returned, request, reply);
    } else if (returned !== undefined || reply[PROGRESS] !== "failing") {
      return returned;
    }
    // Returning the reply tells Fastify that a response is on its way.
    return reply.sent ? undefined : reply;
  };
  const fail = (error: unknown, request: FastifyRequest, reply: FastifyReply): never => {
    const { statusCode: statusBefore, headersSent } = reply.raw;
    const status = responder.expectThrow(error, request, reply);
    // A response that is complete keeps its status, for the request's log line.
    if (!reply.sent) raise(reply, status, headersSent ? { error } : { error, statusBefore });
    // Thrown on, for tracers, `onError` hooks and the app's error handlers.
    throw error;
  };
  let laterSenders: readonly string[] | undefined;

  return function (request, reply: TrackedReply) {
    reply[PROGRESS] = "handling";
    laterSenders ??= onlyResults ? [] : LATER_SENDERS.filter((name) => name in reply);
    if (laterSenders.length > 0) watchSenders(reply, laterSenders);

    let returned: unknown;
    try {
      returned = handler.call(this, request, reply);
    } catch (thrown) {
      return fail(thrown, request, reply);
    }
    if (returned === reply || !isThenable(returned)) return settle(returned, request, reply);
    // An `AsyncResult` gives a native promise by itself. Adopting it would cost two more turns.
    return ("andThen" in returned ? returned : Promise.resolve(returned)).then(
      (settled) => settle(settled, request, reply),
      (thrown) => fail(thrown, request, reply),
    );
  };
}

function watchSenders(reply: TrackedReply, names: readonly string[]): void {
  for (const name of names) watchCalls(reply, name, () => (reply[PROGRESS] = "sending"));
}
