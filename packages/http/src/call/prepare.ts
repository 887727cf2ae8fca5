import { takeUrlCredentials } from "../auth/auth.js";
import { BadInput } from "../errors/bad-input.js";
import type { StreamPosition } from "../events/event-parser.js";
import type { AnyCallOptions } from "../options/call-options.js";
import { settingsFor, type Settings } from "../options/settings.js";
import { isStream } from "../request/body.js";
import { editHeaders, HTTP_TOKEN, readHeaders } from "../request/headers.js";
import { encodeQuery } from "../request/query.js";
import { buildUrl } from "../request/url.js";
import type { Outgoing } from "../transport/transport.js";

const IDEMPOTENT_METHODS = ["GET", "HEAD", "PUT", "DELETE", "OPTIONS", "QUERY"];

/** All that the attempts of one call have in common. */
export interface Call {
  /** The client's, as they apply to the request's origin. */
  readonly settings: Settings;
  readonly options: AnyCallOptions;
  /** The path or URL as the caller wrote it. */
  readonly target: string;
  readonly request: Outgoing;
  /** Where the event stream that this call resumes had got to. */
  readonly position?: StreamPosition;
}

/** Works out what a call is to send. It throws a `BadInput` when there can be no such request. */
export function prepareCall(
  client: Settings,
  method: string,
  target: string,
  options: AnyCallOptions,
): Call {
  const { steps, base } = client;
  steps.check(options, client, method);
  checkRequest(method, options, client);
  const { params, query, writeQuery = client.writeQuery, as = "json" } = options;
  const url = buildUrl(base, target, params, query && encodeQuery(query, writeQuery, "query"));
  const settings = settingsFor(url, client);

  const headers = settings.headers();
  takeUrlCredentials(url, headers);
  if (options.headers) editHeaders(headers, readHeaders(options.headers));
  headers.accept ??= acceptFor(as);
  const body = steps.writeBody(options, headers, settings);
  return { settings, options, target, request: { method, url, headers, body } };
}

/** Whether the request may be sent twice. */
export function isRepeatable({ options, request }: Call): boolean {
  const { method, headers, body } = request;
  const isIdempotent = IDEMPOTENT_METHODS.includes(method) || Boolean(headers["idempotency-key"]);
  return !isStream(body) && (options.idempotent ?? isIdempotent);
}

function acceptFor(as: AnyCallOptions["as"]): string {
  if (as === "json") return "application/json, application/problem+json";
  return as === "events" ? "text/event-stream" : "*/*";
}

function checkRequest(method: string, options: AnyCallOptions, { hasTransport }: Settings): void {
  const { json, form, body, schema, as } = options;
  if (!HTTP_TOKEN.test(method) || /^(CONNECT|TRACE|TRACK)$/.test(method)) {
    throw new BadInput("option", "The method must be one word, and not CONNECT, TRACE or TRACK");
  }
  if (schema && (as === "stream" || as === "response" || as === "none")) {
    throw new BadInput("option", `as: "${as}" reads no value for schema to check`);
  }
  const bodies = Number(json !== undefined) + Number(form != null) + Number(body != null);
  if (bodies > 1) throw new BadInput("body", "Give json or body, not both, and neither with form");
  if (bodies > 0 && (method === "HEAD" || (method === "GET" && !hasTransport))) {
    const advice = method === "GET" ? " on fetch. Use undiciTransport," : ". Use query,";
    throw new BadInput("body", `A ${method} request cannot have a body${advice} or another method`);
  }
}
