import type { Result } from "@turnout/core";
import { BadInput } from "../errors/bad-input.js";
import { headerValue, type HeaderMap } from "../request/headers.js";

/** What a token provider returns: a token or a result. An `Err` fails the call with its error. */
export type Token =
  string | Result<string, unknown> | PromiseLike<string | Result<string, unknown>>;

/** How a client gets the bearer token that it sends to its base URL's origin. */
export interface Auth<Bearer extends Token = Token, Refreshed extends Token = Token> {
  /** The token, or a function that is called before each request and does its own caching. */
  readonly bearer: string | (() => Bearer);
  /**
   * Gets a new token after a 401, for one replay of the request. Requests that were refused with
   * the same token share one call. The new token replaces a `bearer` that is a string.
   */
  readonly refresh?: ((rejected: string) => Refreshed) | undefined;
}

export function bearerHeader(token: unknown): string {
  const text = typeof token === "string" ? headerValue("authorization", token) : "";
  if (text !== "") return `Bearer ${text}`;
  throw new BadInput(
    "header",
    "The bearer token is missing: it must be a string that is not empty",
  );
}

/** Moves a URL's `user:password@` into a Basic header. fetch refuses such a URL, and quotes it. */
export function takeUrlCredentials(url: URL, headers: HeaderMap): void {
  if (url.username === "" && url.password === "") return;
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  headers.authorization = `Basic ${btoa(bytes)}`;
  url.username = url.password = "";
}
