import { onAbort } from "@turnout/core/integration";
import type { FastifyInstance, FastifyReply } from "fastify";

const closingByServer = new WeakMap<object, AbortSignal>();

/** `app.close()` waits for every response, and an event stream would never finish. */
export function endEventStreamsOnClose(app: FastifyInstance): void {
  if (closingByServer.has(app.server)) return;
  const closing = new AbortController();
  closingByServer.set(app.server, closing.signal);
  app.addHook("preClose", (done) => {
    closing.abort();
    done();
  });
}

/** The connection is broken, not ended, so that the caller knows there was more and reconnects. */
export function watchEventStream(reply: FastifyReply): void {
  const closing = closingByServer.get(reply.server.server);
  if (!closing || !String(reply.getHeader("content-type")).startsWith("text/event-stream")) return;
  // Without an error, HTTP/2 ends the stream as if all were well.
  const error = "stream" in reply.raw ? new Error("The server is closing") : undefined;
  const disconnect = () => void reply.raw.destroy(error);
  if (closing.aborted) disconnect();
  else reply.raw.once("close", onAbort(closing, disconnect));
}
