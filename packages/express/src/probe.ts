// A `problemDetails` inside the app's own functions can only be known by running. So such middleware
// is called once with a probe. A failure itself cannot be sent looking, as any of it might answer.
import { ServerResponse } from "node:http";
import { BadRequestError } from "@turnout/core";
import type { ErrorRequestHandler, Express, Request, Response } from "express";
import type { Settings } from "./settings.js";

const MESSAGE =
  "Not a failure: Turnout is looking for a wrapped problemDetails, once. " +
  'To skip this, call app.set("problemDetails", middleware).';
const TIMEOUT_MS = 1000;

const probing = new WeakMap<ErrorRequestHandler, Promise<void>>();
const found = new WeakMap<ErrorRequestHandler, Settings | undefined>();
/** By the response that a probe comes with, since a wrapper may change the error. */
const listeners = new WeakMap<Response, (settings: Settings) => void>();

export function wasProbed(middleware: ErrorRequestHandler): boolean {
  return found.has(middleware);
}

export function settingsInside(middleware: ErrorRequestHandler): Settings | undefined {
  return found.get(middleware);
}

export function probe(middleware: ErrorRequestHandler, request: Request): Promise<void> {
  const done =
    probing.get(middleware) ??
    ask(middleware, request).then((settings) => void found.set(middleware, settings));
  probing.set(middleware, done);
  return done;
}

/** For `problemDetails`: whether it was called for a probe, which it has hereby answered. */
export function answersProbe(response: Response, settings: Settings): boolean {
  listeners.get(response)?.(settings);
  return listeners.has(response);
}

function ask(middleware: ErrorRequestHandler, request: Request): Promise<Settings | undefined> {
  return new Promise((resolve) => {
    const notHere = () => resolve(undefined);
    setTimeout(notHere, TIMEOUT_MS).unref();
    // It has no socket, so whatever middleware sends on it reaches nobody.
    const response = Object.setPrototypeOf(
      new ServerResponse(request),
      (request.app as Express).response,
    ) as Response;
    const end = () => (notHere(), response);
    Object.assign(response, { locals: { ...request.res?.locals }, end });
    listeners.set(response, resolve);
    const call = async () =>
      await middleware(new BadRequestError(MESSAGE), request, response, notHere);
    call().catch(notHere);
  });
}
