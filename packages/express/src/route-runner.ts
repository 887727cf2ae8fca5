import { isResult, toReply } from "@turnout/core/integration";
import type { NextFunction, Request, Response } from "express";
import { findSettings } from "./find-settings.js";
import { forwardFailures } from "./forwarding.js";
import { probe } from "./probe.js";
import { watchSenders } from "./send.js";
import { settingsWith, STANDARD, type Options, type Settings } from "./settings.js";

/** Calls a handler, and answers with what comes of it. */
export type Run = (
  handler: () => unknown,
  request: Request,
  response: Response,
  next: NextFunction,
) => void;

/** Runs handlers with these options on top of their app's, and with `defaults` underneath. */
export function runnerWith(options: Options, defaults: Options = {}): Run {
  const byApp = new WeakMap<Settings, Settings>();
  const layered = (ofApp: Settings) => {
    const { responder, forwardThrows } = settingsWith(ofApp, options);
    const settings = { responder: responder.withDefaults(defaults), forwardThrows };
    byApp.set(ofApp, settings);
    return settings;
  };

  const runWith = (ofApp = STANDARD, ...[handler, request, response, next]: Parameters<Run>) => {
    const { responder, forwardThrows } = byApp.get(ofApp) ?? layered(ofApp);
    if (forwardThrows) {
      forwardFailures(response, next, ofApp !== STANDARD, (error) =>
        ofApp.responder.failInMiddleware(error, request, response),
      );
    }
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
  return isResult(outcome) && outcome.ok && toReply(outcome.value) !== undefined;
}
