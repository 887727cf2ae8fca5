import { Readable } from "node:stream";
import type { BodyFormat, Route } from "@turnout/core/http";
import { readJsonBody, streamBody } from "@turnout/core/integration";
import type { FastifyInstance, FastifyRequest, preParsingHookHandler } from "fastify";

const unreadBodies = new WeakMap<FastifyRequest, AsyncIterable<Uint8Array>>();

export function replaceParsers(scope: FastifyInstance, format: BodyFormat): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser("*", { parseAs: "buffer" }, (request, bytes, parsed) => {
    if (format !== "json") return parsed(null, unreadBodies.get(request) ?? bytes);
    const body = readJsonBody(bytes, request.headers);
    if (body.ok) parsed(null, body.value);
    else parsed(body.error);
  });
}

/** The last `preParsing` hook of a route with `streamsBody`. It keeps the body from the parser. */
export function leaveUnread(route: Route): preParsingHookHandler {
  return (request, reply, payload, done) => {
    const { headers, routeOptions } = request;
    const chunks = streamBody(route, routeOptions.bodyLimit, headers, payload, reply.raw);
    if (chunks === undefined) return done(null, payload);
    unreadBodies.set(request, chunks);
    // Fastify compares this with Content-Length.
    const receivedEncodedLength = Number(headers["content-length"] ?? 0);
    done(null, Object.assign(Readable.from([]), { receivedEncodedLength }));
  };
}
