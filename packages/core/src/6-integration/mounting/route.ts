import type { AwaitableResult } from "../../3-outcomes/result.js";

/** The methods that a `Route` can have. A GET route answers HEAD as well. */
export type HttpMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** A request as every adapter presents it to a `Route`. A spread leaves out `ip` and `signal`. */
export interface RouteRequest {
  /** In upper case. `HEAD` for a HEAD request to a GET route. */
  readonly method: string;
  /** The path and the query string, as received. */
  readonly url: string;
  /** The path parameters, decoded. */
  readonly params: Readonly<Record<string, string>>;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** The parsed JSON body, or `undefined` when the request has none. */
  readonly body: unknown;
  /** The caller's address, as the framework's proxy settings decide it. */
  readonly ip: string | undefined;
  /** Aborts when the response closes unfinished. Made when first read. */
  readonly signal: AbortSignal;
  /** The framework's own request. */
  readonly native: unknown;
}

/** A handler with its address, which `mount` in any adapter can serve. */
export interface Route {
  /** In upper case. */
  readonly method: HttpMethod;
  /** Literal ASCII segments and whole-segment `:name` parameters: `/orders/:id`. */
  readonly path: string;
  /** Its success value may be a `Reply`. */
  readonly handler: (request: RouteRequest) => AwaitableResult;
}
