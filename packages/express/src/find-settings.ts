import type { Server } from "node:http";
import type { Request } from "express";
import { hasAnyOptions, unplacedFor, settingsBehindWrapper, settingsOn } from "./placement.js";
import type { App, Settings } from "./placement.js";
import { searchRouterOf } from "./router-search.js";

const NOT_FOUND =
  "A handler cannot tell which problemDetails covers it, so it answers without the app's options. " +
  'Name the middleware on the handler\'s app: app.set("problemDetails", middleware).';

const warned = new WeakSet<App>();

/** The settings of the nearest `problemDetails` that covers a request, from its app outwards. */
export function findSettings(request: Request): Settings | undefined {
  const innermost = request.app as unknown as App | undefined;
  let isUnsure = false;
  for (let app = innermost; app !== undefined; app = appAround(app, request)) {
    const found = searchApp(app, request);
    if (typeof found === "object") return found;
    isUnsure ||= found === "unknown" ? unplacedFor(app).length > 0 : isAdrift(app, request);
  }
  if (isUnsure && innermost && !warned.has(innermost)) {
    warned.add(innermost);
    process.emitWarning(NOT_FOUND, { code: "TURNOUT_OPTIONS_NOT_FOUND" });
  }
  return undefined;
}

/** The last app that a request's error can reach. `settings` are those that were found for it. */
export function outermostApp(request: Request, settings: Settings | undefined): App | undefined {
  const served = servedApp(request);
  // With neither, its `problemDetails` may be on an app that is out of sight.
  if (served !== undefined || settings === undefined) return served;
  let app = request.app as unknown as App;
  while (app.parent) app = app.parent;
  return app;
}

function searchApp(app: App, request: Request): Settings | "unknown" | undefined {
  const found = searchRouterOf(app, () => pathsIn(app, request));
  if (typeof found === "object") return found;
  return settingsOn(app) ?? (found && (settingsBehindWrapper(app) ?? found));
}

/** An app that a router or a function such as vhost calls has no parent, but the server has an app. */
function appAround(app: App, request: Request): App | undefined {
  if (app.parent) return app.parent;
  const served = servedApp(request);
  // The server can have been given a sub-app, from which the search has already gone outwards.
  for (let inner = served; inner !== undefined; inner = inner.parent) {
    if (inner === app) return undefined;
  }
  return served;
}

function servedApp(request: Request): App | undefined {
  const { server } = (request.socket as { server?: Server } | null) ?? {};
  return server?.listeners("request").find((listener) => "settings" in listener) as App | undefined;
}

/** Whether an app may have been called by another that has options, and that cannot be reached. */
function isAdrift(app: App, request: Request): boolean {
  if (app.parent !== undefined || servedApp(request) !== undefined) return false;
  return request.baseUrl !== "" && hasAnyOptions();
}

/** What an app's router may have been given of the path: one answer, if its mount point is plain. */
function pathsIn(app: App, request: Request): string[] {
  const segments = (request.baseUrl + request.path).split("/").slice(1);
  const after = (depth: number) => `/${segments.slice(depth).join("/")}`;
  const depth = depthOf(app, servedApp(request));
  if (depth !== undefined) return [after(depth)];
  return request.baseUrl.split("/").map((_, index) => after(index));
}

function depthOf(app: App, served: App | undefined): number | undefined {
  const { parent, mountpath } = app;
  if (app === served) return 0;
  if (parent === undefined) return served === undefined ? 0 : undefined;
  if (typeof mountpath !== "string" || /[*?({]/.test(mountpath)) return undefined;
  const outer = depthOf(parent, served);
  return outer === undefined ? undefined : outer + mountpath.split("/").filter(Boolean).length;
}
