import type { ErrorPath } from "@turnout/core/integration";
import type { FastifyReply } from "fastify";

/** How far a route that serves results has come with a reply. Before its handler, it has none. */
type Progress = "handling" | "sending" | "failing";

/** A member of the reply, as a `WeakMap` would cost every request more than all the rest. */
export const PROGRESS: unique symbol = Symbol.for("turnout.progress");

export type TrackedReply = FastifyReply & { [PROGRESS]?: Progress | undefined };

/** An error on its way through the `onError` hooks. */
interface Raised {
  readonly error: unknown;
  /** For a throw, which is the app's error handlers' to answer: the status that they should find. */
  readonly statusBefore?: number;
}

const raised = new WeakMap<FastifyReply, Raised>();

/** Notes an error, and sets its status: Sentry's hook goes by the reply's. */
export function raise(reply: TrackedReply, status: number, error: Raised): void {
  reply[PROGRESS] = "failing";
  raised.set(reply, error);
  reply.code(status);
}

export function raisedOn(reply: TrackedReply): Raised | undefined {
  return reply[PROGRESS] === "failing" ? raised.get(reply) : undefined;
}

/** Sends a failure through the `onError` hooks, to the error handler of `servingResults`. */
export function errorPathOf(reply: TrackedReply): ErrorPath | undefined {
  // From a hook, the request would go on meanwhile. From an error handler, the error would go past ours.
  if (reply[PROGRESS] === undefined || reply[PROGRESS] === "failing") return undefined;
  return (error, status) => {
    if (reply.sent) return;
    raise(reply, status, { error });
    reply.send(asError(error));
  };
}

/** `reply.send` takes anything but an `Error` for a body, and would send all that it holds. */
export function asError(error: unknown): Error {
  if (error instanceof Error) return error;
  const { status, statusCode = status } = Object(error) as Record<string, unknown>;
  return Object.assign(new Error("A handler failed", { cause: error }), { statusCode });
}
