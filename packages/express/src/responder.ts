import { Responder, type ErrorPath, type OptionRule } from "@turnout/core/integration";
import type { Request, Response } from "express";
import { send } from "./send.js";

export type ExpressResponder = Responder<Request, Response>;

export const SWITCH: OptionRule = [
  (value: unknown): boolean => typeof value === "boolean",
  "true or false",
];

const errorPaths = new WeakMap<Response, ErrorPath>();

export const standardResponder: ExpressResponder = new Responder<Request, Response>({
  connectionOf: (response) => response,
  send,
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
