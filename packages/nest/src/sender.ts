import { Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import { StreamableFile } from "@nestjs/common";
import type { HttpAdapterHost } from "@nestjs/core";
import type { Answer } from "@turnout/core/integration";
import { putHeader, type NestResponse } from "./platform.js";

type Displaced = Map<string, ReturnType<NestResponse["getHeader"]>>;

/** Sends answers through Nest's own adapter, so that the platform's ETags and hooks still apply. */
export class Sender {
  readonly #host: HttpAdapterHost;
  readonly #displaced = new WeakMap<NestResponse, Displaced>();

  constructor(host: HttpAdapterHost) {
    this.#host = host;
  }

  send(answer: Answer, response: NestResponse): void {
    const displaced: Displaced = new Map();
    this.#displaced.set(response, displaced);
    for (const [name, value] of Object.entries(answer.headers)) {
      displaced.set(name, response.getHeader(name));
      putHeader(response, name, value);
    }
    if (answer.json === undefined && answer.body === undefined) {
      response.removeHeader("content-type");
    }
    this.#host.httpAdapter.reply(response, contentOf(answer, response), answer.status);
  }

  /** The platform serialises last, so a success that fails there has already set its headers. */
  retract(response: NestResponse): void {
    this.#displaced.get(response)?.forEach((value, name) => putHeader(response, name, value));
  }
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
