import { Responder, type ErrorPath, type RefusalReason } from "@turnout/core/integration";
import type { Request, Response } from "express";
import { send } from "./send.js";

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

const errorPaths = new WeakMap<Response, ErrorPath>();

export const standardResponder: ExpressResponder = new Responder<Request, Response>({
  connectionOf: (response) => response,
  send,
  recognise: (error) =>
    error.name === "URIError" && error.status === 400
      ? "Request.MalformedUrl"
      : PARSER_FAILURES.get(error.type),
  isForCaller: (error) => error.expose === true,
  log: () => false,
  errorPathOf: (response) => errorPaths.get(response),
});

/** Has this response's throws and server failures go through the app's error middleware. */
export function forwardTo(next: (error: unknown) => void, response: Response): void {
  errorPaths.set(response, (error) => {
    // Once only: Express would take a second call as the next step of the first.
    errorPaths.delete(response);
    next(error);
  });
}

export function checkSwitch(name: string, value: boolean | undefined): boolean | undefined {
  if (value === undefined || typeof value === "boolean") return value;
  throw new TypeError(`${name} must be true or false, but is of type ${typeof value}`);
}
