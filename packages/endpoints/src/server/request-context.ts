import type { RouteRequest } from "@turnout/core/http";
import type { Endpoint } from "../contract/endpoint.js";

/** The context of a request before its input is validated. */
export interface RequestContext<out Who> {
  /** The endpoint that was called. */
  readonly endpoint: Endpoint;
  /** What `authenticate` gave, or `undefined` for an anonymous caller. */
  readonly caller: Who;
  /** The raw, unvalidated request. */
  readonly request: RouteRequest;
}
