import type { MountOptions, RouteOptions } from "@turnout/core/http";
import { checkOptions, Responder } from "@turnout/core/integration";
import type { Request, Response } from "express";
import { errorPaths } from "./forwarding.js";
import { send } from "./send.js";

/** Whether failures are forwarded to the app's error middleware. */
export interface ForwardOptions {
  /**
   * Forwards exceptions, and failures from status 500 up, through the app's error middleware, where
   * Sentry and tracers see them, before `problemDetails` responds. Default: `false`.
   */
  readonly forwardThrows?: boolean | undefined;
}

export type Options = RouteOptions<Request> & MountOptions<Request> & ForwardOptions;

/** How a `problemDetails`, or a route with its own options on top, answers. */
export interface Settings extends ForwardOptions {
  readonly responder: Responder<Request, Response>;
}

export const STANDARD: Settings = {
  responder: new Responder<Request, Response>({
    connectionOf: (response) => response,
    send,
    log: () => false,
    errorPathOf: (response) => errorPaths.get(response),
  }),
};

/** Throws on a bad option. `own` names those that the caller has taken out. */
export function settingsWith(base: Settings, options: Options, ...own: string[]): Settings {
  const { forwardThrows = base.forwardThrows, ...shared } = options;
  checkOptions({ forwardThrows }, { forwardThrows: "boolean" });
  return { responder: base.responder.with(shared, "forwardThrows", ...own), forwardThrows };
}
