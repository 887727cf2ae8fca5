import type { ErrorClass } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import type { CallResult } from "../client/inference.js";
import type { CallOptions } from "../options/call-options.js";
import type { ClientOptions } from "../options/client-options.js";
import type { RequestBody } from "../request/body.js";

type MiniAs = "json" | "text" | "bytes" | "none";
type Shared = "headers" | "errors" | "policy" | "timeoutMs" | "maxBodyBytes" | "fetchOptions";

/** The options of the mini `createClient`. Each works as in the full client. */
export type MiniClientOptions<Class extends ErrorClass = ErrorClass, PolicyError = unknown> = Pick<
  ClientOptions<Class, PolicyError>,
  Shared | "baseUrl" | "fetch"
>;

/** The options of a mini client's call. Each works as in the full client. */
export interface MiniCallOptions<
  Schema extends StandardSchema | undefined = StandardSchema | undefined,
  As extends MiniAs | "response" = MiniAs,
  Class extends ErrorClass = ErrorClass,
  PolicyError = never,
> extends Pick<
  CallOptions<Schema, As, false, Class, unknown, false, PolicyError>,
  | Shared
  | "params"
  | "query"
  | "writeQuery"
  | "json"
  | "schema"
  | "as"
  | "signal"
  | "idempotent"
  | "key"
> {
  /** A body to send as it is. A stream needs the full client. */
  readonly body?: Exclude<RequestBody, ReadableStream | AsyncIterable<unknown>> | undefined;
}

/** A mini client's function for one method. `Leading` is what comes before the path. */
export type MiniVerb<
  E,
  DefaultAs extends MiniAs | "response" = "json",
  Leading extends unknown[] = [],
> = <
  Schema extends StandardSchema | undefined = undefined,
  As extends MiniAs | DefaultAs = DefaultAs,
  Class extends ErrorClass = never,
  PolicyError = never,
>(
  ...args: [
    ...Leading,
    path: string | URL,
    options?: MiniCallOptions<Schema, As, Class, PolicyError>,
  ]
) => CallResult<E, Schema, As, false, Class, unknown, false, PolicyError>;

/** Makes HTTP calls that give results. `E` is what its calls can fail with beside an `HttpError`. */
export interface MiniClient<E = never> {
  /** Sends a GET request. */
  readonly get: MiniVerb<E>;
  /** Sends a POST request. */
  readonly post: MiniVerb<E>;
  /** Sends a PUT request. */
  readonly put: MiniVerb<E>;
  /** Sends a PATCH request. */
  readonly patch: MiniVerb<E>;
  /** Sends a DELETE request. */
  readonly delete: MiniVerb<E>;
  /** Sends a HEAD request, and gives the `Response` for its headers. */
  readonly head: MiniVerb<E, "response">;
  /** Sends a request with any method. */
  readonly request: MiniVerb<E, "json", [method: string]>;
}
