import type { ErrorClass } from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import type { Token } from "../auth/auth.js";
import type { CallOptions, ReadAs } from "./call-options.js";
import type { ClientOptions } from "./client-options.js";
import type { CallResult, ClientErrors } from "./inference.js";

/** A client's function for one method. `path` is relative to the base URL, or a full URL. */
export type Verb<E, DefaultAs extends ReadAs = "json"> = <
  Schema extends StandardSchema | undefined = undefined,
  As extends ReadAs = DefaultAs,
  Optional extends boolean = false,
  Class extends ErrorClass = never,
  Handlers = unknown,
>(
  path: string | URL,
  options?: CallOptions<Schema, As, Optional, Class, Handlers>,
) => CallResult<E, Schema, As, Optional, Class, Handlers>;

/** Makes HTTP calls that give results. `E` is what its calls can fail with beside an `HttpError`. */
export interface HttpClient<E = never> {
  /** Sends a GET request. */
  readonly get: Verb<E>;
  /** Sends a POST request. */
  readonly post: Verb<E>;
  /** Sends a PUT request. */
  readonly put: Verb<E>;
  /** Sends a PATCH request. */
  readonly patch: Verb<E>;
  /** Sends a DELETE request. */
  readonly delete: Verb<E>;
  /** Sends a HEAD request, and gives the `Response` for its headers. */
  readonly head: Verb<E, "response">;
  /** Sends a request with any method. */
  readonly request: <
    Schema extends StandardSchema | undefined = undefined,
    As extends ReadAs = "json",
    Optional extends boolean = false,
    Class extends ErrorClass = never,
    Handlers = unknown,
  >(
    method: string,
    path: string | URL,
    options?: CallOptions<Schema, As, Optional, Class, Handlers>,
  ) => CallResult<E, Schema, As, Optional, Class, Handlers>;
  /**
   * A client with these options over this one's. Headers and errors are merged, and a relative
   * `baseUrl` is added to this one's. A `baseUrl` on another origin inherits no credentials.
   */
  readonly extend: <
    Class extends ErrorClass = never,
    PolicyError = never,
    Bearer extends Token = never,
    Refreshed extends Token = never,
  >(
    options: ClientOptions<Class, PolicyError, Bearer, Refreshed>,
  ) => HttpClient<E | ClientErrors<Class, PolicyError, Bearer | Refreshed>>;
}
