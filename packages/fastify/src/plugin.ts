import type { FastifyInstance, FastifyPluginAsync } from "fastify";
import { delegatingResults } from "./delegate-results.js";
import { endEventStreamsOnClose } from "./event-streams.js";
import { MODE, modeOf, type Mode } from "./responder.js";
import { sendResults } from "./send-results.js";
import { servingResults } from "./serve-results.js";

/** Fastify takes these for any plugin, and passes them on. */
const FASTIFYS_OPTIONS = ["prefix", "logLevel", "logSerializers"];

/** What fastify-plugin would make of it: the hooks are for the scope that registers the plugin. */
export function definePlugin<Options extends object>(
  install: (app: FastifyInstance, options: Options) => void,
): FastifyPluginAsync<Options> {
  // eslint-disable-next-line @typescript-eslint/require-await -- a throw has to become a rejection
  const plugin = async (app: FastifyInstance, given: Options) => {
    const own = Object.entries(given).filter(([name]) => !FASTIFYS_OPTIONS.includes(name));
    install(app, Object.fromEntries(own) as Options);
  };
  return Object.assign(plugin, {
    [Symbol.for("skip-override")]: true,
    [Symbol.for("fastify.display-name")]: "@turnout/fastify",
    [Symbol.for("plugin-meta")]: { name: "@turnout/fastify", fastify: "5.x" },
  });
}

/** Lets the handlers of a scope, and of the scopes inside it, return results. */
export function acceptResults(app: FastifyInstance, mode: Mode): void {
  const isOutermost = !app.hasDecorator(MODE);
  app.decorate(MODE, mode);
  // An inner scope inherits the hooks, which look up the mode of each route's own scope.
  if (!isOutermost) return;
  sendResults(app);
  endEventStreamsOnClose(app);
  app.addHook("onRoute", function (route) {
    // The handler of @fastify/websocket's routes gets a socket and a request, and has no reply.
    if (MODE in (route.config ?? {}) || (route as { websocket?: boolean }).websocket) return;
    const { responder, delegator } = modeOf(this, route.config?.turnout);
    const wrapped = delegator
      ? delegatingResults(route, delegator)
      : servingResults(route, responder);
    Object.assign(route, wrapped);
  });
}
