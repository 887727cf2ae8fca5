import { isResult, isThenable, watchCalls } from "@turnout/core/integration";
import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from "fastify";
import { PROGRESS, type TrackedReply } from "./progress.js";

type Step = (value: unknown, request: FastifyRequest, reply: FastifyReply) => void;

interface Wrapping {
  /** Answers with the handler's result. */
  readonly respond: Step;
  /** Sees a throw, which then goes on to tracers, `onError` hooks and the app's error handlers. */
  readonly onThrow?: Step;
  /** For a mounted route, where anything but a result is a bug. */
  readonly onlyResults?: boolean;
}

/** What @fastify/static and @fastify/view add to a reply. Each calls `send` some time later. */
const LATER_SENDERS = ["sendFile", "download", "view"];

/** A handler whose results are answered here, and whose other outcomes are left to Fastify. */
export function wrapHandler(
  handler: RouteHandlerMethod,
  { respond, onThrow, onlyResults = false }: Wrapping,
): RouteHandlerMethod {
  const settle = (returned: unknown, request: FastifyRequest, reply: TrackedReply) => {
    if (isResult(returned)) {
      const isEmpty = returned.ok && returned.value === undefined;
      const isLeftToHandler = isEmpty && (reply[PROGRESS] !== "handling" || reply.sent);
      if (!isLeftToHandler) respond(returned, request, reply);
    } else if (onlyResults) {
      respond(returned, request, reply);
    } else if (returned !== undefined || reply[PROGRESS] !== "failing") {
      return returned;
    }
    // Returning the reply tells Fastify that a response is on its way.
    return reply.sent ? undefined : reply;
  };
  const fail = (error: unknown, request: FastifyRequest, reply: FastifyReply): never => {
    onThrow?.(error, request, reply);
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
