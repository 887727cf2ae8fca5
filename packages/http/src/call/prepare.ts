import { takeUrlCredentials } from "../auth/auth.js";
import { BadInput } from "../errors/bad-input.js";
import type { AnyCallOptions } from "../options/call-options.js";
import { checkCallOptions } from "../options/check-options.js";
import { withoutCredentials, type Settings } from "../options/settings.js";
import type { BeforeSend } from "../request/before-send.js";
import { formBody, jsonBody, rawBody } from "../request/body.js";
import { editHeaders, HTTP_TOKEN, readHeaders, type HeaderMap } from "../request/headers.js";
import { encodeQuery } from "../request/query.js";
import { buildUrl } from "../request/url.js";
import type { Outgoing, OutgoingBody, Send, SendOptions } from "../transport/transport.js";

/** All that the attempts of one call have in common. */
export interface Call extends SendOptions {
  readonly settings: Settings;
  readonly options: AnyCallOptions;
  /** The path or URL as the caller wrote it. */
  readonly target: string;
  readonly request: Outgoing;
  readonly beforeSend: readonly BeforeSend[];
  readonly send: Send;
}

/** Works out what a call is to send. It throws a `BadInput` when there can be no such request. */
export function prepareCall(
  settings: Settings,
  method: string,
  target: string,
  options: AnyCallOptions,
): Call {
  checkCall(settings, method, options);
  const { base } = settings;
  const { query, writeQuery = settings.writeQuery, beforeSend, fetchOptions } = options;
  const url = buildUrl(
    base,
    target,
    options.params,
    query && encodeQuery(query, writeQuery, "query"),
  );
  const trusted = base && url.origin !== base.origin ? withoutCredentials(settings) : settings;

  const headers = trusted.headers();
  takeUrlCredentials(url, headers);
  if (options.headers) editHeaders(headers, readHeaders(options.headers));
  headers.accept ??= acceptFor(options);

  return {
    settings,
    options,
    target,
    request: { method, url, headers, body: bodyOf(settings, options, headers) },
    beforeSend: beforeSend ? [...trusted.beforeSend, beforeSend] : trusted.beforeSend,
    send: options.progress?.watch(settings.send) ?? settings.send,
    timeoutMs: options.timeoutMs ?? settings.timeoutMs,
    redirect: options.redirect ?? settings.redirect,
    fetchOptions: fetchOptions
      ? { ...settings.fetchOptions, ...fetchOptions }
      : settings.fetchOptions,
  };
}

function acceptFor({ as = "json" }: AnyCallOptions): string {
  if (as === "json") return "application/json, application/problem+json";
  return as === "events" ? "text/event-stream" : "*/*";
}

function bodyOf(
  settings: Settings,
  {
    json,
    form,
    body,
    writeJson = settings.writeJson,
    writeQuery = settings.writeQuery,
  }: AnyCallOptions,
  headers: HeaderMap,
): OutgoingBody | undefined {
  if (json !== undefined) return jsonBody(json, writeJson, headers);
  if (form != null) return formBody(writeForm(form, writeQuery), headers);
  return body == null ? undefined : rawBody(body, headers);
}

/** A form is written as a query is, but what is wrong with it is no fault of the URL. */
function writeForm(form: unknown, writeQuery: Settings["writeQuery"]): string {
  try {
    return encodeQuery(form, writeQuery, "form");
  } catch (thrown) {
    throw thrown instanceof BadInput ? new BadInput("body", thrown.message) : thrown;
  }
}

function checkCall(settings: Settings, method: string, options: AnyCallOptions): void {
  const { json, form, body, schema, as, fetchOptions = settings.fetchOptions } = options;
  checkCallOptions(options);
  if (!HTTP_TOKEN.test(method) || /^(CONNECT|TRACE|TRACK)$/.test(method)) {
    throw new BadInput("option", "The method must be one word, and not CONNECT, TRACE or TRACK");
  }
  if (schema && (as === "stream" || as === "response" || as === "none")) {
    throw new BadInput(
      "option",
      `as: "${as}" reads no value for schema to check. Remove one of them`,
    );
  }
  if (fetchOptions && !settings.usesFetch) {
    throw new BadInput("option", "fetchOptions are for fetch, and this client has a transport");
  }
  const bodies = Number(json !== undefined) + Number(form != null) + Number(body != null);
  if (bodies > 1) throw new BadInput("body", "Give json or body, not both, and neither with form");
  if (bodies > 0 && (method === "HEAD" || (method === "GET" && settings.usesFetch))) {
    const advice = method === "GET" ? " on fetch. Use undiciTransport," : ". Use query,";
    throw new BadInput("body", `A ${method} request cannot have a body${advice} or another method`);
  }
}
