import { describeError } from "@turnout/core";
import type { Problem } from "@turnout/core/http";
import { Responder } from "@turnout/core/integration";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { isForCaller, recognise } from "./framework-failures.js";
import { send } from "./send.js";

export type FastifyResponder = Responder<FastifyRequest, FastifyReply>;

/** The decoration that holds the plugin's options, for the scope it is in and those inside it. */
export const RESPONDER: unique symbol = Symbol("turnout.responder");

export const standardResponder: FastifyResponder = new Responder<FastifyRequest, FastifyReply>({
  connectionOf: (reply) => reply.raw,
  send,
  recognise,
  isForCaller,
  log,
});

export function responderOf(app: FastifyInstance): FastifyResponder {
  return (app as { [RESPONDER]?: FastifyResponder })[RESPONDER] ?? standardResponder;
}

function log(error: unknown, { status, code, traceId }: Problem, request: FastifyRequest): boolean {
  // With `logger: false`, which is the default, Fastify has a stand-in that drops everything.
  if ((request.log.level as string | undefined) === undefined) return false;
  // Not under `err`, where pino would copy all that a library hung on its exception.
  request.log.error({ status, code, traceId, error: describeError(error) }, "request failed");
  return true;
}
