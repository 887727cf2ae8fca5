import { pipeline, Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import { watchCalls, type Answer } from "@turnout/core/integration";
import type { Application, Response } from "express";

const JSON_TYPE = "application/json; charset=utf-8";
const MARKUP = /html|xml/i;

/** Responses to which a file or a view is on its way. */
const awaitingContent = new WeakSet<Response>();
const watched = new WeakSet<Response>();

export function send(answer: Answer, response: Response): void {
  const { status, headers, json, body } = answer;
  const content = json === undefined ? body : JSON.stringify(json);
  setHeaders(answer, response);
  if (content === undefined && isUnderWay(response)) return;

  response.statusCode = status;
  if (content === undefined) {
    if (status === 204 || status === 304) response.removeHeader("content-type");
    response.end();
  } else if (typeof content === "string" || ArrayBuffer.isView(content)) {
    const hasAppsType = typeof content === "string" && headers["content-type"] === undefined;
    if (hasAppsType) completeType(response, json !== undefined);
    response.setHeader("content-length", Buffer.byteLength(content));
    response.end(content);
  } else {
    stream(Readable.fromWeb(content as NodeWebStream), response);
  }
}

/** Leaves all but a stream to `res.json` and `res.send`, with the app's settings and replacements. */
export function sendThroughExpress(answer: Answer, response: Response): void {
  const { status, json, body } = answer;
  if (typeof body === "object" && !ArrayBuffer.isView(body)) return send(answer, response);
  setHeaders(answer, response);
  if (json === undefined && body === undefined && isUnderWay(response)) return;
  response.status(status);
  if (body === undefined) response.json(json);
  else
    response.send(
      typeof body === "string" ? body : Buffer.from(body.buffer, body.byteOffset, body.byteLength),
    );
}

function setHeaders({ headers, cacheControlWithCookie }: Answer, response: Response): void {
  for (const name in headers) response.setHeader(name, headers[name] as string | string[]);
  if (cacheControlWithCookie !== undefined) onCookie(response, cacheControlWithCookie);
}

/**
 * Notes when a handler starts one of Express's own answers, which write nothing until later. It is
 * done once, on `app.response`, which is what Express offers for overriding them.
 */
export function watchSenders(app: Application): void {
  const { response: prototype } = app as Application & { response: Response };
  if (watched.has(prototype)) return;
  watched.add(prototype);
  // `download` calls `sendFile`.
  watchCalls(prototype, "sendFile", (args, response) => {
    awaitingContent.add(response);
    const done = args.at(-1);
    if (typeof done !== "function") return;
    args[args.length - 1] = (error: unknown) => {
      awaitingContent.delete(response);
      (done as (error: unknown) => void)(error);
    };
  });
  watchCalls(prototype, "render", (args, response) => {
    // With a callback it only makes text.
    if (typeof args.at(-1) !== "function") awaitingContent.add(response);
  });
}

function isUnderWay(response: Response): boolean {
  // A stream that is piped to the response listens for being unpiped.
  return awaitingContent.has(response) || response.listenerCount("unpipe") > 0;
}

/** Adds the charset, as `res.send` does. JSON holds users' text, so it is never sent as a page. */
function completeType(response: Response, isJson: boolean): void {
  const type = String(response.getHeader("content-type"));
  const essence = type.replace(/;\s*charset=[^;]*/i, "");
  const isMislabelled = isJson && MARKUP.test(type) && !type.includes("json");
  response.setHeader("content-type", isMislabelled ? JSON_TYPE : `${essence}; charset=utf-8`);
}

function onCookie(response: Response, cacheControl: string): void {
  watchCalls(response, "setHeader", ([name]) => {
    if (/^set-cookie$/i.test(String(name))) response.setHeader("cache-control", cacheControl);
  });
}

function stream(source: Readable, response: Response): void {
  // The responder reports the source's failures. What is left for here is the caller leaving.
  pipeline(source, response, () => {});
  // The compression middleware adds `flush`, and holds events back until it is called.
  const { flush } = response as { flush?: () => void };
  const isLive = String(response.getHeader("content-type")).startsWith("text/event-stream");
  if (flush && isLive) source.on("data", () => flush.call(response));
}
