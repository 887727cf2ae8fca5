import { Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import { StreamableFile } from "@nestjs/common";
import type { HttpAdapterHost } from "@nestjs/core";
import type { Answer, ServerAdapter } from "@turnout/core/integration";
import { log } from "./log.js";
import { connectionOf, putHeaders } from "./platform.js";
import type { Headers, NestRequest, NestResponse } from "./platform.js";

export type NestAdapter = Omit<
  ServerAdapter<NestRequest, NestResponse>,
  "recognise" | "isForCaller"
>;

/** The platform serialises last, so a success that fails there has already replaced these headers. */
const displaced = new WeakMap<NestResponse, Headers>();

/** Sends answers through Nest's own adapter, so that the platform's ETags and hooks still apply. */
export function senderThrough(host: HttpAdapterHost): NestAdapter {
  return {
    connectionOf,
    log: (error, problem, { method }) => log(`${method} ${problem.instance}`, error, problem),
    send(answer, response) {
      const before = Object.keys(answer.headers).map(
        (name) => [name, response.getHeader(name)] as const,
      );
      displaced.set(response, Object.fromEntries(before));
      putHeaders(response, answer.headers);
      if (answer.json === undefined && answer.body === undefined)
        response.removeHeader("content-type");
      host.httpAdapter.reply(response, contentOf(answer, response), answer.status);
    },
    retract: (response) => putHeaders(response, displaced.get(response)),
  };
}

function contentOf({ json, body }: Answer, response: NestResponse): unknown {
  const isJsonType = String(response.getHeader("content-type")).includes("json");
  if (json !== undefined) {
    // Nest sends a primitive as bare text, and Fastify takes no object under any other type.
    if (isJsonType && typeof json === "object" && json !== null) return json;
    return textOf(JSON.stringify(json), isJsonType);
  }
  if (typeof body === "string") return textOf(body, isJsonType);
  if (ArrayBuffer.isView(body)) return new StreamableFile(body);
  if (body !== undefined) return new StreamableFile(Readable.fromWeb(body as NodeWebStream));
  // Fastify gives HEAD a `Content-Length` of 0, even under 204 and 304, unless it sees a stream.
  return "raw" in response && response.raw.req.method === "HEAD" ? Readable.from([]) : undefined;
}

/** Other types go as bytes, since Express would put a charset of its own in the header. */
function textOf(text: string, isJsonType: boolean): unknown {
  return isJsonType ? text : new StreamableFile(Buffer.from(text));
}
