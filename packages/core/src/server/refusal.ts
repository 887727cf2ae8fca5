import { isObject, isPlainObject } from "../base/shapes.js";
import { DomainError } from "../errors/domain-error.js";
import { isErrorStatus } from "../errors/kind.js";
import { isHeader } from "../http/serving/header-text.js";
import type { ReplyHeaders } from "../http/serving/reply.js";
import { kindOfStatus, titleOf } from "../http/status.js";

// Fixed texts, because the frameworks' own differ, and quote the request.
const REFUSALS = {
  "Request.MalformedUrl": [400, "The URL has a percent-escape that is not valid"],
  "Request.MalformedBody": [400, "The request body is not valid JSON"],
  "Request.Incomplete": [400, "The request body ended early"],
  "Route.NotFound": [404, "No route has this path"],
  "Route.MethodNotAllowed": [405, "This path does not take this method"],
  "Request.TooLarge": [413, "The request body is too large"],
  "Request.UrlTooLong": [414, "A part of the URL is too long"],
  "Request.UnsupportedMediaType": [
    415,
    "The request body's Content-Type or Content-Encoding is not supported",
  ],
  "Request.RangeNotSatisfiable": [416, "The range begins past the end of the content"],
} as const;

const FRAMING = /^(content-(type|length|encoding)|transfer-encoding)$/;

/** Why a request was rejected before any handler ran, as an error code. */
export type RefusalReason = keyof typeof REFUSALS;

/** A request that the framework or its middleware rejected. */
export class RejectedRequest extends DomainError {
  readonly headers: ReplyHeaders;

  constructor(code: string, status: number, message: string, headers: ReplyHeaders = {}) {
    const kind = kindOfStatus(status);
    super({ code, kind, message, data: undefined, httpStatus: status, expose: status < 500 });
    this.headers = headers;
  }
}

/** The error for a request that is rejected, with a fixed text unless it is given another. */
export function refusal(
  reason: RefusalReason,
  message?: string,
  headers?: ReplyHeaders,
): RejectedRequest {
  const [status, standardMessage] = REFUSALS[reason];
  return new RejectedRequest(reason, status, message ?? standardMessage, headers);
}

/** Converts an `http-errors` error to a `RejectedRequest` with the same status and headers. */
export function refusalFrom(error: unknown, isMessagePublic: boolean): RejectedRequest | undefined {
  if (!isObject(error) || isForeign(error)) return undefined;
  const status = statusOn(error);
  if (status === undefined || status === 500) return undefined;

  const message = isMessagePublic && typeof error.message === "string" ? error.message : "";
  const headers = Object.entries(isPlainObject(error.headers) ? error.headers : {})
    .map(([name, value]) => [name.toLowerCase(), typeof value === "number" ? `${value}` : value])
    .filter((header): header is [string, string] => isHeader(header[0] as string, header[1]))
    .filter(([name]) => (status < 500 ? !FRAMING.test(name) : name === "retry-after"));
  return new RejectedRequest(
    "Request.Refused",
    status,
    message || titleOf(status),
    Object.fromEntries(headers),
  );
}

/** A `RejectedRequest` with the status that the app had set, for an error that has no status. */
export function refusalWith(stagedStatus: number, error: unknown): RejectedRequest | undefined {
  if (!isErrorStatus(stagedStatus) || stagedStatus === 500) return undefined;
  if (isObject(error) && statusOn(error) !== undefined) return undefined;
  return new RejectedRequest("Request.Refused", stagedStatus, titleOf(stagedStatus));
}

/** HTTP clients put another service's status on their errors, beside its response. */
export function isForeign(error: Record<string, unknown>): boolean {
  return error.response !== undefined && statusOn(error) !== undefined;
}

function statusOn(error: Record<string, unknown>): number | undefined {
  return [error.status, error.statusCode].find(isErrorStatus);
}
