import { defineError, type CancelledError, type Issue, type TimeoutError } from "@turnout/core";
import type { HttpStatusError } from "@turnout/core/http";
import type { ServerEvent } from "../events/event-parser.js";

/** The errors that any call can fail with, without declaring them. */
export type HttpError =
  | HttpStatusError
  | NetworkError
  | InvalidRequestError
  | InvalidResponseError
  | TimeoutError
  | CancelledError;

// Aliases and not interfaces, so that a consumer's declarations can spell them out.
type NetworkData = {
  /** What failed. Browsers do not tell, so there it is always `unknown`. */
  readonly reason: "dns" | "refused" | "reset" | "tls" | "protocol" | "unknown";
  /** The platform's code for the failure, such as `ECONNREFUSED`. */
  readonly code?: string;
};

const NETWORK_FAILURES: Readonly<Record<NetworkData["reason"], string>> = {
  dns: "The host name could not be resolved",
  refused: "No connection could be made",
  reset: "The connection closed before the response was complete",
  tls: "No secure connection could be made",
  protocol: "The response broke the HTTP protocol",
  unknown: "The request failed on the network",
};

/**
 * No complete response arrived. Its kind is `unavailable` (503, transient) where a retry may help,
 * and `dependency` (502) where it cannot, as with a bad certificate.
 */
export class NetworkError
  extends /* @__PURE__ */ defineError("Http.Network", {
    message: ({ reason, code }: NetworkData) =>
      NETWORK_FAILURES[reason] + (code ? ` (${code})` : ""),
    kind: (data) => (isTransientFailure(data) ? "unavailable" : "dependency"),
    expose: false,
  }) {}

function isTransientFailure({ reason, code }: NetworkData): boolean {
  // With no code at all it comes from a browser, where the usual cause is being offline.
  if (reason === "unknown") return code === undefined;
  return reason !== "tls" && reason !== "protocol";
}

type InvalidRequestData = {
  /** The part of the request that is invalid. */
  readonly reason: "url" | "header" | "body" | "option" | "transport";
  /** What is wrong, and what to do about it. */
  readonly detail: string;
};

/** The request is invalid and cannot be sent. That is a bug in this program, so it is a 500. */
export class InvalidRequestError
  extends /* @__PURE__ */ defineError("Http.InvalidRequest", {
    kind: "unexpected",
    message: ({ detail }: InvalidRequestData) => detail,
    expose: false,
  }) {}

type InvalidResponseData = {
  /** A machine-readable code for what is wrong with the response. */
  readonly reason: "schema" | "empty" | "json" | "html" | "charset" | "too-large" | "redirect";
  /** A human-readable description of what is wrong with the response. */
  readonly detail: string;
  /** The response's status. 0 for a redirect that a browser hides. */
  readonly status: number;
  /** Where the body fails the call's `schema`. */
  readonly issues?: readonly Issue[];
  /**
   * The server-sent event that failed the `schema`, as it was sent. It is not redacted, and is never
   * stored, logged or served.
   */
  readonly event?: ServerEvent;
};

/** The response is not what the call asked for. That is the other service's fault, so it is a 502. */
export class InvalidResponseError
  extends /* @__PURE__ */ defineError("Http.InvalidResponse", {
    kind: "dependency",
    message: ({ detail }: InvalidResponseData) => detail,
    expose: false,
  }) {}
