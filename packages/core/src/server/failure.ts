import { isDomainError } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import { statusFor } from "../http/serving/to-problem.js";
import type { Adapter } from "./adapter.js";
import type { RequestFacts } from "./answer.js";
import type { Connection } from "./connection.js";
import { callHook } from "./hook.js";
import type { ServerOptions } from "./options.js";
import { isFrameworkError, uploadRefusal } from "./parser-errors.js";
import { refusalFrom, refusalWith } from "./refusal.js";

/**
 * Where a failure came from: a handler's result, a handler's throw, middleware or the framework, or
 * the sending of a success.
 */
export type Origin = "result" | "throw" | "middleware" | "sending";

/** A failure that has been classified. That is done once, so `mapError` is called once. */
export interface Failure {
  /** The real error, for `onError` and the log. */
  readonly error: unknown;
  /** What the caller's problem is made from. Anything but a `DomainError` is a bare 500. */
  readonly publicError: unknown;
  readonly status: number;
  /** What `mapError` threw, if it did. */
  readonly hookError?: unknown;
}

/** One request, with all that is needed to classify, answer and report its failure. */
export interface RequestContext<Request> {
  readonly request: Request;
  readonly facts: RequestFacts;
  readonly options: ServerOptions<Request>;
  /** The rest is there only under an adapter. */
  readonly adapter?: Pick<Adapter<Request, never>, "log" | "isForCaller">;
  readonly connection?: Connection;
  /** The status that the app had put on the response. */
  readonly stagedStatus?: number;
}

/** Decides what the caller learns of an error, and with which status. Never throws. */
export function classify<Request>(
  error: unknown,
  origin: Origin,
  context: RequestContext<Request>,
): Failure {
  // No problem can be sent any more, so there is nothing to ask `mapError`.
  if (context.connection?.headersSent) return { error, publicError: undefined, status: 500 };
  try {
    const publicError = publicErrorOf(error, origin, context);
    return { error, publicError, status: statusFor(publicError, context.options) };
  } catch (hookError) {
    return { error, publicError: undefined, status: 500, hookError };
  }
}

function publicErrorOf<Request>(error: unknown, origin: Origin, context: RequestContext<Request>) {
  const { request, facts, options } = context;
  // A throw is a bug whatever was thrown, so only these two can give a domain error as it is.
  if (isDomainError(error) && origin === "middleware") return error;
  if (isDomainError(error) && origin === "result") return uploadRefusal(error, facts) ?? error;

  const mapped = callHook("mapError", () => options.mapError?.(error, request));
  if (mapped !== undefined && mapped !== null) return mapped;
  if (origin === "sending" || isDomainError(error)) return undefined;
  if (origin === "result") return uploadRefusal(error, facts);

  // Middleware has no result to return, so its error keeps its status. A handler's throw does so
  // only if it was made for the caller, or is a plain `Error` after a status was set.
  const { adapter, stagedStatus = 200 } = context;
  const isPublic = isObject(error) && (adapter?.isForCaller ?? isFrameworkError)(error);
  const isPlainError = isObject(error) && error.name === "Error";
  return (
    (origin === "middleware" || isPublic ? refusalFrom(error, isPublic) : undefined) ??
    uploadRefusal(error, facts) ??
    (origin === "middleware" || isPlainError ? refusalWith(stagedStatus, error) : undefined)
  );
}
