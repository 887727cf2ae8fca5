import { describeError } from "@turnout/core";
import type { Problem } from "@turnout/core/http";
import { Responder, type Delegator } from "@turnout/core/integration";
import type { FastifyContextConfig, FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { recognise } from "./framework-failures.js";
import { errorPathOf } from "./progress.js";
import { retract, send } from "./send.js";

export type FastifyResponder = Responder<FastifyRequest, FastifyReply>;

/** How a scope, or one route, answers results. */
export interface Mode {
  /** Has the options of the nearest `problemDetails`. Mounted routes always use it. */
  readonly responder: FastifyResponder;
  /** Present when the nearest plugin is `delegate`. */
  readonly delegator?: Delegator<FastifyRequest>;
}

/** Where a mode is kept: on the scope of its plugin, and in the `config` of a mounted route. */
export const MODE: unique symbol = Symbol.for("turnout.mode");

export const standardResponder: FastifyResponder = new Responder<FastifyRequest, FastifyReply>({
  connectionOf: (reply) => reply.raw,
  send,
  recognise,
  log,
  errorPathOf,
  retract,
});

/** The mode of a scope, with a route's options on top. */
export function modeOf(scope: FastifyInstance, own?: FastifyContextConfig["turnout"]): Mode {
  const mode = modeIn(scope) ?? { responder: standardResponder };
  if (!own) return mode;
  const { responder, delegator } = mode;
  return delegator
    ? { responder, delegator: delegator.with(own) }
    : { responder: responder.with(own) };
}

export function modeFor({ server, routeOptions: { config } }: FastifyRequest): Mode {
  return modeIn(config) ?? modeOf(server, config.turnout);
}

function modeIn(holder: object): Mode | undefined {
  return (holder as { [MODE]?: Mode })[MODE];
}

function log(error: unknown, { status, code, traceId }: Problem, request: FastifyRequest): boolean {
  // With `logger: false`, which is the default, Fastify has a stand-in that drops everything.
  if ((request.log.level as string | undefined) === undefined) return false;
  // Not under `err`, where pino would copy all that a library hung on its exception.
  request.log.error({ status, code, traceId, error: describeError(error) }, "request failed");
  return true;
}
