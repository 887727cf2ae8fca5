import type { ErrorRequestHandler, Request } from "express";
import { appsOf, entriesIn, servedApp, type App } from "./apps.js";
import { probed } from "./probe.js";
import type { Settings } from "./settings.js";
import { settingsOf, unseen } from "./tag.js";
import { warnOnce } from "./warnings.js";

interface Finding {
  readonly settings: Settings | undefined;
  /** Error middleware that is nearer than those settings, and may be a wrapper. */
  readonly unprobed: readonly ErrorRequestHandler[];
}

/** The settings of the nearest `problemDetails` that covers a request, from its app outwards. */
export function findSettings(request: Request): Finding {
  const unprobed: ErrorRequestHandler[] = [];
  let settings: Settings | undefined;
  const apps = appsOf(request);
  for (const app of apps) {
    const layers = entriesIn(app, request, "errors") as ErrorRequestHandler[];
    settings = layers.map(settingsOf).find(Boolean) ?? namedOn(app);
    if (settings) break;
    settings = layers.map((middleware) => probed.get(middleware)).find(Boolean);
    unprobed.push(...layers.filter((middleware) => !probed.has(middleware)));
    if (settings) break;
  }
  if (unseen.size === 0) return { settings, unprobed: [] };
  // It was called under a path by an app that is neither its parent nor the server's.
  const isCutOff = apps.length === 1 && request.baseUrl !== "" && !servedApp(request);
  if (isCutOff && !settings && unprobed.length === 0) warnOnce("OPTIONS_NOT_FOUND", request.app);
  return { settings, unprobed };
}

/** Those of `app.set("problemDetails", middleware)`. */
function namedOn({ settings }: App): Settings | undefined {
  if (!Object.hasOwn(settings, "problemDetails")) return undefined;
  const middleware = settings.problemDetails;
  return settingsOf(Array.isArray(middleware) ? middleware[1] : middleware);
}
