import { signalOf } from "@turnout/core/integration";
import type { FastifyReply, RawServerBase, RouteGenericInterface } from "fastify";

/**
 * The signal that aborts when the response closes unfinished, and only then. Fastify's own
 * `request.signal` also aborts once the body of a healthy POST has been read.
 *
 * @example
 * app.post("/reports", (request, reply) => reports.build(responseSignal(reply)));
 */
export function responseSignal(
  reply: Pick<FastifyReply<RouteGenericInterface, RawServerBase>, "raw">,
): AbortSignal {
  return signalOf(reply.raw);
}
