import type { AwaitableResult } from "../outcomes/result.js";
import type { ServerOptions } from "../server/options.js";

/** The methods that a `Route` can have. A GET route answers HEAD as well. */
export type HttpMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** A request as every adapter presents it to a `Route`. Spreading it omits `ip` and `signal`. */
export interface RouteRequest {
  /** In upper case. `HEAD` for a HEAD request to a GET route. */
  readonly method: string;
  /** The path and the query string, as received. */
  readonly url: string;
  /** The path parameters, decoded. */
  readonly params: Readonly<Record<string, string>>;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** As the route's `bodyAs` says: by default the parsed JSON, or `undefined` when there is none. */
  readonly body: unknown;
  /** The caller's address, as the framework's proxy settings decide it. */
  readonly ip: string | undefined;
  /** Aborts when the response closes unfinished, as on a disconnect. Created on first read. */
  readonly signal: AbortSignal;
  /** The framework's own request. */
  readonly native: unknown;
}

/**
 * What `RouteRequest.body` holds.
 *
 * - `json`: the parsed value. Any other media type is a 415.
 * - `bytes`: a `Uint8Array` of exactly what was sent, such as a signature is checked against.
 * - `form`: the same, but fields that the app's URL-encoded parser has taken are encoded again.
 * - `native`: whatever the framework's own parsers made. `mount` reads and limits nothing.
 */
export type BodyFormat = "json" | "bytes" | "form" | "native";

/**
 * A framework's own settings for one route, under the name of its adapter, which adds their type:
 * a list of middleware for `express`, and route options for `fastify`.
 */
export interface NativeRouteOptions {
  /** `createFetchHandler` has no settings. An empty list says that the route needs none there. */
  readonly fetch?: readonly [] | undefined;
  readonly [adapter: string]: unknown;
}

/** A handler with its method and path, for any adapter's `mount` or for `createFetchHandler`. */
export interface Route {
  /** In upper case. */
  readonly method: HttpMethod;
  /**
   * Literal ASCII segments, `:name` parameters with or without a literal suffix, and at the end
   * perhaps a `*name` wildcard: `/orders/:id`, `/orders/:id:archive`, `/files/*path`.
   */
  readonly path: string;
  /** Its success value may be a `Reply`. */
  readonly handler: (request: RouteRequest) => AwaitableResult;
  /** Default: `json`. */
  readonly bodyAs?: BodyFormat | undefined;
  /** A larger body is answered with 413. Default: the option of `mount`. */
  readonly maxBodyBytes?: number | undefined;
  /**
   * With `bytes` or `form`: the body is not read first. `request.body` is then an async iterable of
   * its chunks, which throws the 400 or the 413, unless the body is empty or a parser has read it.
   */
  readonly streamsBody?: boolean | undefined;
  /** Options for this route, which override those of the app and of `mount`. */
  readonly options?: ServerOptions<unknown> | undefined;
  /** The `WWW-Authenticate` header of its 401s, where no `challenge` option is set. */
  readonly challenge?: string | undefined;
  /** Framework settings. An adapter not named here throws, so that no guard is skipped silently. */
  readonly native?: NativeRouteOptions | undefined;
}
