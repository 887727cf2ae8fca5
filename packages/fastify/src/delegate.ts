import type { DelegateOptions } from "@turnout/core/http";
import { Delegator } from "@turnout/core/integration";
import type { FastifyPluginAsync, FastifyRequest } from "fastify";
import { acceptResults, definePlugin } from "./plugin.js";
import { modeOf } from "./responder.js";

/**
 * The plugin that lets handlers return results, for an API whose responses must not change. A
 * success is sent as if the handler had returned its value, and a failure is thrown as an error in
 * the format of http-errors. It sets no error handler and no not-found handler.
 *
 * @example
 * await app.register(delegate);
 * app.get("/orders/latest", () => orders.latest());
 */
export const delegate: FastifyPluginAsync<DelegateOptions<FastifyRequest>> =
  /* @__PURE__ */ definePlugin((app, options) => {
    const { responder, delegator = new Delegator() } = modeOf(app);
    acceptResults(app, { responder, delegator: delegator.with(options) });
  });
