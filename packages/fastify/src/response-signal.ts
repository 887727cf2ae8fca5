import { signalOf } from "@turnout/core/integration";
import type { FastifyReply, RawServerBase, RouteGenericInterface } from "fastify";

/**
 * A signal that aborts only when the response closes unfinished, as on a disconnect. Fastify's own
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
