import type { MountOptions, RouteOptions } from "@turnout/core/http";
import type { Express, NextFunction, Request } from "express";
import { findSettings } from "./find-settings.js";
import { passOn } from "./last-resort.js";
import { checkSwitch, forwardTo, standardResponder, type ExpressResponder } from "./responder.js";
import { watchSenders } from "./send.js";

/** Whether failures meet the app's error middleware. */
export interface ForwardOptions {
  /**
   * A throw, and a failure from status 500 up, goes through the app's error middleware, where
   * Sentry and tracers see it, before `problemDetails` answers it. Default: `false`.
   */
  readonly forwardThrows?: boolean | undefined;
}

type Options = RouteOptions<Request> & MountOptions<Request> & ForwardOptions;

/** Refuses bad options of `handle` or `mount`, which also has the `own` ones. */
export function checkOptions({ forwardThrows, ...shared }: Options, ...own: string[]): void {
  checkSwitch("forwardThrows", forwardThrows);
  standardResponder.with(shared, "forwardThrows", ...own);
}

/**
 * Gives each request a responder with these options, each on top of the one before and all on top
 * of its app's. With the route's `next`, it also readies the response for a handler.
 */
export function onTopOfApp(
  ...layers: readonly (Options | undefined)[]
): (request: Request, next?: NextFunction) => ExpressResponder {
  let ownForwarding: boolean | undefined;
  const shared = layers.map(({ forwardThrows, ...rest } = {}) => {
    ownForwarding = forwardThrows ?? ownForwarding;
    return rest;
  });
  const onTopOf = (base: ExpressResponder) =>
    shared.reduce<ExpressResponder>((responder, options) => responder.with(options), base);
  const byBase = new WeakMap([[standardResponder, onTopOf(standardResponder)]]);

  return (request, next) => {
    const settings = findSettings(request);
    if (next !== undefined && request.res !== undefined) {
      watchSenders(request.app as Express);
      if (ownForwarding ?? settings?.forwardThrows) {
        forwardTo((error) => passOn(error, request, next, settings), request.res);
      }
    }
    const base = settings?.responder ?? standardResponder;
    let responder = byBase.get(base);
    if (responder === undefined) byBase.set(base, (responder = onTopOf(base)));
    return responder;
  };
}
