import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";
import { hasNoBody } from "./read-bytes.js";

/** A web `Response` that is the same on every transport. */
export function toResponse(
  attempt: Attempt,
  response: Incoming,
  stream?: ReadableStream,
): Response {
  const made = new Response(hasNoBody(attempt, response) ? null : stream, {
    status: response.status,
    // The constructor refuses characters that HTTP parsers let through.
    statusText: response.statusText.replace(/[^\t\x20-\x7e]/g, ""),
    headers: response.allHeaders(),
  });
  return Object.defineProperties(made, {
    url: { value: response.redirectedTo ?? attempt.lastRequest.url.href },
    redirected: { value: response.redirectedTo !== undefined || attempt.wasRedirected },
  });
}
