import type { ErrorClass } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import type { Token } from "../auth/auth.js";
import type { CallOptions, ReadAs } from "../options/call-options.js";
import type { ClientOptions } from "../options/client-options.js";
import type { QueryValues } from "../request/query.js";
import type { CallResult, ClientErrors } from "./inference.js";

/** A client's function for one method. `path` is relative to the base URL, or a full URL. */
export type Verb<E, DefaultAs extends ReadAs = "json", ClientQuery = QueryValues> = <
  Schema extends StandardSchema | undefined = undefined,
  As extends ReadAs | "events" = DefaultAs,
  Optional extends boolean = false,
  Class extends ErrorClass = never,
  Handlers = unknown,
  WithResponse extends boolean = false,
  PolicyError = never,
  Query = ClientQuery,
>(
  path: string | URL,
  options?: CallOptions<Schema, As, Optional, Class, Handlers, WithResponse, PolicyError, Query>,
) => CallResult<E, Schema, As, Optional, Class, Handlers, WithResponse, PolicyError>;

/**
 * Makes HTTP calls that give results. `E` is what its calls can fail with beside an `HttpError`,
 * and `ClientQuery` is what its `writeQuery` takes.
 */
export interface HttpClient<E = never, ClientQuery = QueryValues> {
  /** Sends a GET request. */
  readonly get: Verb<E, "json", ClientQuery>;
  /** Sends a POST request. */
  readonly post: Verb<E, "json", ClientQuery>;
  /** Sends a PUT request. */
  readonly put: Verb<E, "json", ClientQuery>;
  /** Sends a PATCH request. */
  readonly patch: Verb<E, "json", ClientQuery>;
  /** Sends a DELETE request. */
  readonly delete: Verb<E, "json", ClientQuery>;
  /** Sends a HEAD request, and gives the `Response` for its headers. */
  readonly head: Verb<E, "response", ClientQuery>;
  /** Sends a request with any method. */
  readonly request: <
    Schema extends StandardSchema | undefined = undefined,
    As extends ReadAs | "events" = "json",
    Optional extends boolean = false,
    Class extends ErrorClass = never,
    Handlers = unknown,
    WithResponse extends boolean = false,
    PolicyError = never,
    Query = ClientQuery,
  >(
    method: string,
    path: string | URL,
    options?: CallOptions<Schema, As, Optional, Class, Handlers, WithResponse, PolicyError, Query>,
  ) => CallResult<E, Schema, As, Optional, Class, Handlers, WithResponse, PolicyError>;
  /**
   * A new client with these options merged over this client's. Headers and errors are merged, and a
   * relative `baseUrl` is appended. A `baseUrl` on another origin inherits no credentials.
   */
  readonly extend: <
    Class extends ErrorClass = never,
    PolicyError = never,
    Bearer extends Token = never,
    Refreshed extends Token = never,
    Query = ClientQuery,
  >(
    options: ClientOptions<Class, PolicyError, Bearer, Refreshed, Query>,
  ) => HttpClient<E | ClientErrors<Class, PolicyError, Bearer | Refreshed>, Query>;
}
