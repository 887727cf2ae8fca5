import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";

/** The success of a call that has `withResponse: true`. */
export interface ValueWithResponse<T> {
  /** What the call would have given without `withResponse`. */
  readonly value: T;
  /** The response's status. */
  readonly status: number;
  /** The response's headers. */
  readonly headers: Headers;
  /** The final URL, after redirects. Not enumerable, since a query can hold a secret. */
  readonly url: string;
}

export function withResponse<T>(
  value: T,
  attempt: Attempt,
  response: Incoming,
): ValueWithResponse<T> {
  const shown = { value, status: response.status, headers: response.allHeaders() };
  const url = response.redirectedTo ?? attempt.lastRequest.url.href;
  return Object.defineProperty(shown, "url", { value: url }) as ValueWithResponse<T>;
}
