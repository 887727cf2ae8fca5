import { Responder, trySync, type ErrorPath, type RefusalReason } from "@turnout/core/integration";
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

/** Checks the shared options. Core's list of them, for one that is misspelt, gets this package's too. */
export function checkShared(
  shared: Parameters<ExpressResponder["with"]>[0],
  own: string,
): ExpressResponder {
  // The names alone, with no value to be wrong, so that a failure can only mean an unknown one.
  const given = Object.entries(shared ?? {}).filter(([, value]) => value !== undefined);
  const names = Object.fromEntries(given.map(([name]) => [name, undefined]));
  const known = trySync(() => standardResponder.withDefaults(names));
  if (!known.ok) throw new TypeError(`${known.error.message}. Express adds ${own}`);
  return standardResponder.with(shared);
}

export function checkSwitch(name: string, value: boolean | undefined): boolean | undefined {
  if (value === undefined || typeof value === "boolean") return value;
  throw new TypeError(`${name} must be true or false, but is of type ${typeof value}`);
}
