import type { ReplyHeaders } from "../http/serving/reply.js";

/** A response, ready to be written by any framework. With neither `json` nor `body`, it is empty. */
export interface Answer<Stream = ReadableStream<Uint8Array>> {
  readonly status: number;
  /** Names are in lower case. There is no `content-type` when the app has set one that holds. */
  readonly headers: ReplyHeaders;
  /** The `Cache-Control` to use if a cookie is set later, as session middleware does. */
  readonly cacheControlWithCookie?: string;
  /** A value that is fit for callers, left for the framework's own serialiser. */
  readonly json?: unknown;
  /** What to send as it is. */
  readonly body?: string | Uint8Array | Stream;
}

/** The parts of a request that the response depends on. */
export interface RequestFacts {
  readonly method: string | undefined;
  /** The URL as received, before any router rewrote it. */
  readonly originalUrl: string | undefined;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}
