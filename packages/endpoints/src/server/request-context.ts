import type { RouteRequest } from "@turnout/core/http";
import type { Endpoint } from "../contract/endpoint.js";

/** What is known of a request before its input is checked. */
export interface RequestContext<out Who> {
  /** The endpoint that was called. */
  readonly endpoint: Endpoint;
  /** What `authenticate` gave, or `undefined` for an anonymous caller. */
  readonly caller: Who;
  /** The request as it came, unchecked. */
  readonly request: RouteRequest;
}
