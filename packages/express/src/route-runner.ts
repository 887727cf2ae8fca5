import type { MountOptions, RouteOptions } from "@turnout/core/http";
import { checkOptions, isOption, isResult, mergeOptions } from "@turnout/core/integration";
import type { NextFunction, Request, Response } from "express";
import { findSettings } from "./find-settings.js";
import { passOn } from "./last-resort.js";
import { probe } from "./probe.js";
import { forwardTo, standardResponder, SWITCH, type ExpressResponder } from "./responder.js";
import { watchSenders } from "./send.js";
import type { Settings } from "./settings.js";

/** Whether failures are forwarded to the app's error middleware. */
export interface ForwardOptions {
  /**
   * Forwards exceptions, and failures from status 500 up, through the app's error middleware, where
   * Sentry and tracers see them, before `problemDetails` responds. Default: `false`.
   */
  readonly forwardThrows?: boolean | undefined;
}

type Options = RouteOptions<Request> & MountOptions<Request> & ForwardOptions;

/** Calls a handler, and answers with what comes of it. */
export type Run = (
  handler: () => unknown,
  request: Request,
  response: Response,
  next: NextFunction,
) => void;

/** The responder for options that are valid. `own` names those that the caller has taken out. */
export function responderWith(
  { forwardThrows, ...shared }: Options,
  ...own: string[]
): ExpressResponder {
  checkOptions({ forwardThrows }, { forwardThrows: SWITCH });
  return standardResponder.with(shared, "forwardThrows", ...own);
}

/** Runs handlers with these options on top of their app's, and with `defaults` underneath. */
export function runnerWith(options: Options, overrides: Options = {}, defaults: Options = {}): Run {
  const { forwardThrows, ...shared } = mergeOptions(options, overrides);
  const responders = new WeakMap<ExpressResponder, ExpressResponder>();

  const runWith = (
    settings: Settings | undefined,
    ...[handler, request, response, next]: Parameters<Run>
  ) => {
    const base = settings?.responder ?? standardResponder;
    let responder = responders.get(base);
    if (!responder) responders.set(base, (responder = base.with(shared).withDefaults(defaults)));
    if (forwardThrows ?? settings?.forwardThrows)
      forwardTo((error) => passOn(error, request, next, settings), response);
    responder.run(handler, request, response);
  };

  return (handler, request, response, next) => {
    watchSenders(request.app);
    const { settings, unprobed } = findSettings(request);
    if (unprobed.length === 0) return runWith(settings, handler, request, response, next);
    // Error middleware may undo a request's work, so it is only probed once the request has failed.
    const outcome = new Promise((resolve) => resolve(handler()));
    const probeAll = () => Promise.all(unprobed.map((middleware) => probe(middleware, request)));
    outcome
      .then((result) => (isSuccess(result) ? undefined : probeAll()), probeAll)
      .then(() => runWith(findSettings(request).settings, () => outcome, request, response, next))
      .catch(next);
  };
}

function isSuccess(outcome: unknown): boolean {
  return isResult(outcome) && outcome.ok && !(isOption(outcome.value) && !outcome.value.some);
}
