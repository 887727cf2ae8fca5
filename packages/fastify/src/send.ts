import { Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import type { Answer } from "@turnout/core/integration";
import type { FastifyReply } from "fastify";

const displacedHeaders = new WeakMap<FastifyReply, Record<string, unknown>>();

const verbatim = (text: string) => text;

export function send({ status, headers, json, body }: Answer, reply: FastifyReply): void {
  for (const name in headers) {
    if (name !== "content-type") remember(name, reply);
    reply.header(name, headers[name]);
  }
  reply.code(status);

  if (json === undefined) {
    // Text would otherwise go through a serialiser that the route has set.
    if (typeof body === "string") reply.serializer(verbatim).send(body);
    else if (body === undefined) reply.removeHeader("content-type").send();
    else reply.send(ArrayBuffer.isView(body) ? body : Readable.fromWeb(body as NodeWebStream));
  } else if (typeof json !== "string" && headers["content-type"]?.includes("json")) {
    // As a value, so that the route's response schema and `preSerialization` hooks apply.
    reply.send(json);
  } else {
    const text = reply.serialize(json);
    reply.serializer(verbatim).send(text);
  }
}

/** Fastify serialises last, so a success that fails there has already set its headers. */
export function takeBackHeaders(reply: FastifyReply): void {
  for (const [name, value] of Object.entries(displacedHeaders.get(reply) ?? {})) {
    reply.removeHeader(name);
    if (value !== undefined) reply.header(name, value);
  }
  displacedHeaders.delete(reply);
}

function remember(name: string, reply: FastifyReply): void {
  const displaced = displacedHeaders.get(reply) ?? {};
  const value = reply.getHeader(name);
  displaced[name] = Array.isArray(value) ? [...value] : value;
  displacedHeaders.set(reply, displaced);
}
