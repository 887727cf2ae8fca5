import { err, ok, type Result } from "@turnout/core";
import { isStream } from "../request/body.js";
import { keepHeaders, mayCrossOrigins } from "../request/headers.js";
import { tryParseUrl } from "../request/url.js";
import type { Incoming, Outgoing, SendOptions } from "../transport/transport.js";

const MAX_REDIRECTS = 20;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

/**
 * The request that a redirect asks for, or why it cannot be made. It keeps to fetch's rules, except
 * that another origin gets no header that could be a credential.
 */
export function redirectFrom(
  request: Outgoing,
  response: Incoming,
  redirectsSoFar: number,
  mode: SendOptions["redirect"],
): Result<Outgoing, string> | undefined {
  const { status } = response;
  const isRedirect = REDIRECT_STATUSES.includes(status);
  if (mode === "error" && (isRedirect || status === 0 || response.redirectedTo)) {
    return err('The server redirected the request, and redirect is "error"');
  }
  if (status === 0) {
    const risk = ", and the request has headers that must not reach another origin";
    return err(
      `The browser hides where this redirect leads${mode === "follow" ? risk : ""}. Call the final URL`,
    );
  }
  const location = isRedirect && mode === "follow" ? response.header("location") : undefined;
  if (location === undefined) return undefined;
  if (redirectsSoFar === MAX_REDIRECTS) return err(`Gave up after ${MAX_REDIRECTS} redirects`);

  const url = tryParseUrl(escapeBytes(location), request.url);
  if (url === undefined || url.username || url.password) {
    return err("The redirect's location is not an http:// or https:// URL without credentials");
  }
  let { method, headers, body } = request;
  if (url.origin !== request.url.origin) headers = keepHeaders(headers, mayCrossOrigins);
  if (status === 303 ? method !== "HEAD" : status <= 302 && method === "POST") {
    method = "GET";
    body = undefined;
    headers = keepHeaders(headers, (name) => !name.startsWith("content-"));
  }
  if (isStream(body)) return err("A stream is sent only once, so it cannot follow this redirect");
  return ok({ method, url, headers, body });
}

/** Headers are read a byte to a character, and some servers put raw UTF-8 in a location. */
function escapeBytes(location: string): string {
  return location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
