import { describeError } from "@turnout/core";
import type { Problem } from "@turnout/core/http";
import { Responder, type Delegator } from "@turnout/core/integration";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { recognise } from "./framework-failures.js";
import { errorPathOf } from "./progress.js";
import { retract, send } from "./send.js";

export type FastifyResponder = Responder<FastifyRequest, FastifyReply>;

/** How a scope answers results. */
export interface Mode {
  /** Has the options of the nearest `problemDetails`. Mounted routes always use it. */
  readonly responder: FastifyResponder;
  /** Present when the nearest plugin is `delegate`. */
  readonly delegator?: Delegator<FastifyRequest>;
}

/** The decoration that holds a plugin's options, for the scope it is in and those inside it. */
export const MODE: unique symbol = Symbol.for("turnout.mode");

export const standardResponder: FastifyResponder = new Responder<FastifyRequest, FastifyReply>({
  connectionOf: (reply) => reply.raw,
  send,
  recognise,
  log,
  errorPathOf,
  retract,
});

export function modeOf(app: FastifyInstance): Mode {
  return (app as { [MODE]?: Mode })[MODE] ?? { responder: standardResponder };
}

export function responderOf(app: FastifyInstance): FastifyResponder {
  return modeOf(app).responder;
}

/** The responder of a request's scope, with its route's options on top. */
export function responderFor(request: FastifyRequest): FastifyResponder {
  const { responder, delegator } = modeOf(request.server);
  const options = request.routeOptions.config.turnout;
  return options && !delegator ? responder.with(options) : responder;
}

function log(error: unknown, { status, code, traceId }: Problem, request: FastifyRequest): boolean {
  // With `logger: false`, which is the default, Fastify has a stand-in that drops everything.
  if ((request.log.level as string | undefined) === undefined) return false;
  // Not under `err`, where pino would copy all that a library hung on its exception.
  request.log.error({ status, code, traceId, error: describeError(error) }, "request failed");
  return true;
}
