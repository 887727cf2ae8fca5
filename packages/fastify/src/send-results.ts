import { isResult } from "@turnout/core/integration";
import type { FastifyInstance, FastifyReply } from "fastify";
import { HAND_BACK } from "./delegate-results.js";
import { PROGRESS, raisedOn, type TrackedReply } from "./progress.js";
import { modeFor } from "./responder.js";

type Send = (this: FastifyReply, payload?: unknown) => FastifyReply;

/**
 * Has `reply.send` take results, which covers hooks, error handlers and routes that were added
 * before the plugin. A `preSerialization` hook would come too late: an earlier one may have wrapped
 * the result, and for some content types none runs.
 */
export function sendResults(app: FastifyInstance): void {
  let inherited: Send | undefined;
  const send: Send = function (this: TrackedReply, payload) {
    // Fastify also sends what was thrown, and a result that is thrown is a bug like any other.
    const raised = raisedOn(this);
    if ((raised === undefined || raised.error !== payload) && isResult(payload)) {
      respond(payload, this);
      return this;
    }
    if (this[PROGRESS] === "handling") this[PROGRESS] = "sending";
    return (inherited ??= sendBehind(send, this)).call(this, payload);
  };
  app.decorateReply(PROGRESS, undefined);
  app.decorateReply<unknown>("send", send);

  // For a result that another hook has made of the payload. Responding takes the place of `done`.
  app.addHook("preSerialization", (_request, reply, payload, done) => {
    if (isResult(payload)) respond(payload, reply);
    else done(null, payload);
  });
}

function respond(result: unknown, reply: FastifyReply): void {
  const { request } = reply;
  const { responder, delegator } = modeFor(request);
  if (delegator) delegator.respond(result, request, reply, HAND_BACK);
  else responder.respond(result, request, reply);
}

/** The method that a decoration hides: Fastify's own, or another plugin's. */
function sendBehind(decoration: Send, reply: object): Send {
  const prototype = Object.getPrototypeOf(reply) as { send: Send };
  const isDecorated = Object.getOwnPropertyDescriptor(reply, "send")?.value === decoration;
  return isDecorated ? prototype.send : sendBehind(decoration, prototype);
}
