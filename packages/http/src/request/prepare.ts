import { takeUrlCredentials } from "../auth/auth.js";
import type { CallOptions } from "../client/call-options.js";
import { findCallFault } from "../client/check-options.js";
import type { Settings } from "../client/settings.js";
import { Refusal } from "../errors/refusal.js";
import type { Outgoing, OutgoingBody } from "../transport/transport.js";
import { jsonBody, rawBody } from "./body.js";
import { editHeaders, HTTP_TOKEN, keepHeaders, mayCrossOrigins, readHeaders } from "./headers.js";
import type { HeaderMap } from "./headers.js";
import { buildUrl } from "./url.js";

const ACCEPT_JSON = "application/json, application/problem+json";

/** The request that a call stands for. It throws a `Refusal` when there can be none. */
export function prepareRequest(
  settings: Settings,
  method: string,
  target: string,
  options: CallOptions,
): Outgoing {
  checkCall(method, options);
  const { base } = settings;
  const url = buildUrl(base, target, options);

  let headers = settings.headers();
  if (base && url.origin !== base.origin) headers = keepHeaders(headers, mayCrossOrigins);
  takeUrlCredentials(url, headers);
  if (options.headers) editHeaders(headers, readHeaders(options.headers));
  headers.accept ??= (options.as ?? "json") === "json" ? ACCEPT_JSON : "*/*";

  return { method, url, headers, body: bodyOf(settings, options, headers) };
}

function bodyOf(
  settings: Settings,
  { json, body, writeJson = settings.writeJson }: CallOptions,
  headers: HeaderMap,
): OutgoingBody | undefined {
  if (json !== undefined) return jsonBody(json, writeJson, headers);
  return body == null ? undefined : rawBody(body, headers);
}

function checkCall(method: string, options: CallOptions): void {
  const { json, body, schema, as } = options;
  const fault = findCallFault(options);
  if (fault) throw new Refusal("option", fault.message);
  if (!HTTP_TOKEN.test(method) || /^(CONNECT|TRACE|TRACK)$/.test(method)) {
    throw new Refusal("option", "The method must be one word, and not CONNECT, TRACE or TRACK");
  }
  if (schema && (as === "stream" || as === "response" || as === "none")) {
    throw new Refusal(
      "option",
      `as: "${as}" reads no value for schema to check. Remove one of them`,
    );
  }
  if (json !== undefined && body != null) throw new Refusal("body", "Give json or body, not both");
  if ((json !== undefined || body != null) && (method === "GET" || method === "HEAD")) {
    throw new Refusal(
      "body",
      `A ${method} request cannot have a body. Use query, or another method`,
    );
  }
}
