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

/** Each middleware that has been probed, with the settings inside it. */
export const probed: WeakMap<ErrorRequestHandler, Settings | undefined> = new WeakMap();

/** For `problemDetails` to answer a probe. By its response, since a wrapper may change the error. */
export const probeListeners: WeakMap<Response, (settings: Settings) => void> = new WeakMap();

const probing = new WeakMap<ErrorRequestHandler, Promise<Settings | undefined>>();

export async function probe(middleware: ErrorRequestHandler, request: Request): Promise<void> {
  if (!probing.has(middleware)) probing.set(middleware, ask(middleware, request));
  probed.set(middleware, await probing.get(middleware));
}

function ask(middleware: ErrorRequestHandler, request: Request): Promise<Settings | undefined> {
  return new Promise((resolve) => {
    const notHere = () => resolve(undefined);
    setTimeout(notHere, TIMEOUT_MS).unref();
    // It has no socket, so whatever middleware sends on it reaches nobody.
    const response = new ServerResponse(request) as Response;
    Object.setPrototypeOf(response, (request.app as Express).response);
    const end = () => (notHere(), response);
    Object.assign(response, { locals: { ...request.res?.locals }, end });
    probeListeners.set(response, resolve);
    const call = async () =>
      await middleware(new BadRequestError(MESSAGE), request, response, notHere);
    call().catch(notHere);
  });
}
