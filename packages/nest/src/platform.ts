import type { IncomingMessage, ServerResponse } from "node:http";
import type { ExecutionContext } from "@nestjs/common";
import { isClosed } from "@turnout/core/integration";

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
export type NestResponse = ServerResponse | FastifyReply;

type Common = "statusCode" | "getHeader" | "getHeaders" | "removeHeader";
interface FastifyReply extends Pick<ServerResponse, Common> {
  readonly raw: ServerResponse;
  header(name: string, value: unknown): unknown;
}

export function isRoute(method: object): boolean {
  return Reflect.hasMetadata("path", method);
}

/** Whether a method has `@MessagePattern` or `@EventPattern`. */
export function handlerTypeOf(method: object): "message" | "event" | undefined {
  const type = Reflect.getMetadata("microservices:handler_type", method) as 1 | 2;
  return ({ 1: "message", 2: "event" } as const)[type];
}

/** Only for a route, since other libraries' contexts are of the type "http" too. */
export function httpOf(
  context: ExecutionContext,
): { request: NestRequest; response: NestResponse } | undefined {
  if (context.getType() !== "http" || !isRoute(context.getHandler())) return undefined;
  return { request: context.getArgByIndex(0), response: context.getArgByIndex(1) };
}

export function connectionOf(response: NestResponse): ServerResponse {
  return "raw" in response ? response.raw : response;
}

export function onceClosed(response: NestResponse, listener: () => void): void {
  if (isClosed(connectionOf(response))) listener();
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
