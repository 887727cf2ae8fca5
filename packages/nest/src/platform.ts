import type { IncomingMessage, ServerResponse } from "node:http";

/** What the requests of Nest's platforms have in common. */
export interface NestRequest {
  /** In upper case. */
  readonly method: string;
  /** The path and the query string, as received. */
  readonly originalUrl: string;
  /** Names are in lower case. */
  readonly headers: IncomingMessage["headers"];
  /** The path parameters. */
  readonly params: unknown;
  /** The caller's address. */
  readonly ip: string | undefined;
}

/** Express's response, Fastify's reply, or the bare response that middleware gets on Fastify. */
export type NestResponse = Pick<
  ServerResponse,
  "statusCode" | "getHeader" | "getHeaders" | "removeHeader"
> &
  (
    ServerResponse | { readonly raw: ServerResponse; header(name: string, value: unknown): unknown }
  );

export function connectionOf(response: NestResponse): ServerResponse {
  return "raw" in response ? response.raw : response;
}

/** Whether a response is over: sent, or given up by its caller. */
export function isClosed(response: NestResponse): boolean {
  const connection: ServerResponse & { stream?: { destroyed: boolean } } = connectionOf(response);
  return (connection.stream ?? connection).destroyed;
}

export function onceClosed(response: NestResponse, listener: () => void): void {
  if (isClosed(response)) listener();
  else connectionOf(response).once("close", listener);
}

export type Headers = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** Replaces these headers, and removes those that are `undefined`. */
export function putHeaders(response: NestResponse, headers: Headers = {}): void {
  for (const [name, value] of Object.entries(headers)) {
    // Fastify would add a cookie to the earlier ones.
    response.removeHeader(name);
    if (value === undefined) continue;
    if ("raw" in response) response.header(name, value);
    else response.setHeader(name, value);
  }
}
