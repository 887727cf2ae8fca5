import { pipeline, Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import { Responder, type Answer, type RefusalReason } from "@turnout/core/integration";
import type { Request, Response } from "express";

export type ExpressResponder = Responder<Request, Response>;

/** By the `type` that body-parser gives its errors. */
const PARSER_FAILURES = new Map<unknown, RefusalReason>([
  ["entity.parse.failed", "Request.MalformedBody"],
  ["entity.too.large", "Request.TooLarge"],
  ["parameters.too.many", "Request.TooLarge"],
  ["charset.unsupported", "Request.UnsupportedMediaType"],
  ["encoding.unsupported", "Request.UnsupportedMediaType"],
  ["request.aborted", "Request.Incomplete"],
  ["request.size.invalid", "Request.Incomplete"],
]);

export const standardResponder: ExpressResponder = new Responder<Request, Response>({
  connectionOf: (response) => response,
  send,
  recognise: (error) =>
    error.name === "URIError" && error.status === 400
      ? "Request.MalformedUrl"
      : PARSER_FAILURES.get(error.type),
  isForCaller: (error) => error.expose === true,
  log: () => false,
});

function send({ status, headers, json, body }: Answer, response: Response): void {
  const content = json === undefined ? body : JSON.stringify(json);
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  if (content === undefined) {
    response.end();
  } else if (typeof content === "string" || ArrayBuffer.isView(content)) {
    response.setHeader("content-length", Buffer.byteLength(content));
    response.end(content);
  } else {
    // The responder reports the source's failures. What is left for here is the caller leaving.
    pipeline(Readable.fromWeb(content as NodeWebStream), response, () => {});
  }
}
