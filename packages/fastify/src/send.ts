import { Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import { watchCalls, type Answer } from "@turnout/core/integration";
import type { FastifyReply } from "fastify";
import { watchEventStream } from "./event-streams.js";

const displacedHeaders = new WeakMap<FastifyReply, Record<string, unknown>>();

const verbatim = (text: string) => text;

export function send(answer: Answer, reply: FastifyReply): void {
  const { headers, json, body } = answer;
  if (!begin(answer, reply)) return;
  if (json === undefined) return sendAsItIs(body, reply);
  // As a value, so that the route's response schema, serialiser and `preSerialization` hooks apply.
  if (typeof json !== "string" && (headers["content-type"]?.includes("json") ?? true))
    reply.send(json);
  else sendAsItIs(reply.serialize(json) as string, reply);
}

/** Sends a value, or the lack of one, exactly as if the handler had returned it. */
export function sendThroughFastify(answer: Answer, reply: FastifyReply): void {
  if (!begin(answer, reply)) return;
  if (answer.body === undefined) reply.send(answer.json);
  else sendAsItIs(answer.body, reply);
}

/** Sets the headers and the status. `false` if the handler is sending the content itself. */
function begin(answer: Answer, reply: FastifyReply): boolean {
  const { status, headers, json, body, cacheControlWithCookie } = answer;
  for (const name in headers) {
    if (name !== "content-type") displace(name, reply);
    reply.header(name, headers[name]);
  }
  if (cacheControlWithCookie !== undefined) onCookie(reply, cacheControlWithCookie);
  if (body === undefined && json === undefined && isPiped(reply)) return false;
  reply.code(status);
  return true;
}

function sendAsItIs(body: Answer["body"], reply: FastifyReply): void {
  if (typeof body === "string") {
    // Text would otherwise go through a serialiser that the route has set.
    reply.serializer(verbatim).send(body);
  } else if (body === undefined) {
    // Fastify gives HEAD a `Content-Length` of 0, even under 204 and 304, unless it sees a stream.
    const nothing = reply.request.method === "HEAD" ? Readable.from([]) : undefined;
    reply.removeHeader("content-type").send(nothing);
  } else if (ArrayBuffer.isView(body)) {
    reply.send(body);
  } else {
    const stream = Readable.fromWeb(body as NodeWebStream);
    // Fastify leaves a stream open when an `onSend` hook fails or replaces it.
    reply.raw.once("close", () => stream.destroy());
    watchEventStream(reply.send(stream));
  }
}

/** A stream that the handler has piped to the raw response listens for being unpiped. */
function isPiped(reply: FastifyReply): boolean {
  return reply.raw.listenerCount("unpipe") > 0;
}

/** @fastify/cookie sets its header in an `onSend` hook, and Express's middleware later still. */
function onCookie(reply: FastifyReply, cacheControl: string): void {
  const keepPrivate = ([name]: unknown[]) => {
    if (!/^set-cookie$/i.test(String(name)) || reply.statusCode >= 400) return;
    reply.header("cache-control", cacheControl).raw.setHeader("cache-control", cacheControl);
  };
  watchCalls(reply, "header", keepPrivate);
  watchCalls(reply.raw, "setHeader", keepPrivate);
}

/** Fastify serialises last, so a success that fails there has already set its headers. */
export function retract(reply: FastifyReply): void {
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
