import { describeError } from "@turnout/core";
import type { Problem } from "@turnout/core/http";
import { Responder } from "@turnout/core/integration";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { isForCaller, recognise } from "./framework-failures.js";
import { errorPathOf } from "./progress.js";
import { retract, send } from "./send.js";

export type FastifyResponder = Responder<FastifyRequest, FastifyReply>;

/** The decoration that holds the plugin's options, for the scope it is in and those inside it. */
export const RESPONDER: unique symbol = Symbol.for("turnout.responder");

export const standardResponder: FastifyResponder = new Responder<FastifyRequest, FastifyReply>({
  connectionOf: (reply) => reply.raw,
  send,
  recognise,
  isForCaller,
  log,
  errorPathOf,
  retract,
});

export function responderOf(app: FastifyInstance): FastifyResponder {
  return (app as { [RESPONDER]?: FastifyResponder })[RESPONDER] ?? standardResponder;
}

/** The responder of a request's scope, with its route's options on top. */
export function responderFor(request: FastifyRequest): FastifyResponder {
  const responder = responderOf(request.server);
  const options = request.routeOptions.config.turnout;
  return options ? responder.with(options) : responder;
}

function log(error: unknown, { status, code, traceId }: Problem, request: FastifyRequest): boolean {
  // With `logger: false`, which is the default, Fastify has a stand-in that drops everything.
  if ((request.log.level as string | undefined) === undefined) return false;
  // Not under `err`, where pino would copy all that a library hung on its exception.
  request.log.error({ status, code, traceId, error: describeError(error) }, "request failed");
  return true;
}
