import { Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import type { Answer } from "@turnout/core/integration";
import type { FastifyReply } from "fastify";

const displacedHeaders = new WeakMap<FastifyReply, Record<string, unknown>>();

const verbatim = (text: string) => text;

export function send({ status, headers, json, body }: Answer, reply: FastifyReply): void {
  if (status >= 400) takeBackHeaders(reply);
  for (const name in headers) {
    if (name !== "content-type") displace(name, reply);
    reply.header(name, headers[name]);
  }
  reply.code(status);

  if (json === undefined) return sendAsItIs(body, reply);
  // As a value, so that the route's response schema and `preSerialization` hooks apply.
  if (typeof json !== "string" && headers["content-type"]?.includes("json")) reply.send(json);
  else sendAsItIs(reply.serialize(json) as string, reply);
}

function sendAsItIs(body: Answer["body"], reply: FastifyReply): void {
  if (typeof body === "string") {
    // Text would otherwise go through a serialiser that the route has set.
    reply.serializer(verbatim).send(body);
  } else if (body === undefined) {
    // Fastify gives HEAD a `Content-Length` of 0, even under 204 and 304, unless it sees a stream.
    const nothing = reply.request.method === "HEAD" ? Readable.from([]) : undefined;
    reply.removeHeader("content-type").send(nothing);
  } else {
    reply.send(ArrayBuffer.isView(body) ? body : Readable.fromWeb(body as NodeWebStream));
  }
}

/** Fastify serialises last, so a success that fails there has already set its headers. */
function takeBackHeaders(reply: FastifyReply): void {
  const displaced = displacedHeaders.get(reply);
  for (const name in displaced) {
    reply.removeHeader(name);
    if (displaced[name] !== undefined) reply.header(name, displaced[name]);
  }
}

function displace(name: string, reply: FastifyReply): void {
  const displaced = displacedHeaders.get(reply) ?? {};
  displaced[name] = reply.getHeader(name);
  displacedHeaders.set(reply, displaced);
  // `reply.header` adds cookies to the earlier ones, which the answer already has.
  if (name === "set-cookie") reply.removeHeader(name);
}
