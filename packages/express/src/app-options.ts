import type { MountOptions, RouteOptions } from "@turnout/core/http";
import type { Request } from "express";
import { standardResponder, type ExpressResponder } from "./responder.js";

/** What is used of an app. Its router is `_router` in Express 4, where reading `router` throws. */
interface App {
  readonly _router?: Router;
  readonly router: Router;
  readonly parent?: App;
  path(): string;
}

interface Router {
  readonly stack: readonly Layer[];
}

interface Layer {
  readonly handle: Partial<Router>;
  /** Whether it was added without a path, in Express 5 and in Express 4. */
  readonly slash?: boolean;
  readonly regexp?: { readonly fast_slash?: boolean };
  /** Newer routers return the part of the path that matched. Older ones leave it in `path`. */
  match(path: string): boolean | undefined | { readonly path: string };
  readonly path?: string;
}

const responders = new WeakMap<object, ExpressResponder>();
const relevantLayers = new WeakMap<Router, { stackSize: number; layers: Layer[] }>();

/** Lets handlers find the options of this middleware, wherever it gets added. */
export function shareOptions(middleware: object, responder: ExpressResponder): void {
  responders.set(middleware, responder);
}

/**
 * Gives each request a responder with these options on top of its app's. `problemDetails` comes
 * after the routes and has not run when they do, so it is looked up among the app's middleware.
 */
export function onTopOfApp(
  options: RouteOptions<Request> & MountOptions<Request>,
): (request: Request) => ExpressResponder {
  const byBase = new Map([[standardResponder, standardResponder.with(options)]]);
  return (request) => {
    const base = findInApp(request.app as unknown as App, request) ?? standardResponder;
    let responder = byBase.get(base);
    if (responder === undefined) byBase.set(base, (responder = base.with(options)));
    return responder;
  };
}

function findInApp(app: App | undefined, request: Request): ExpressResponder | undefined {
  if (app === undefined) return undefined;
  const pathInApp = () => {
    const mountDepth = app.path().split("/").filter(Boolean).length;
    const segments = (request.baseUrl + request.path).split("/").slice(1 + mountDepth);
    return `/${segments.join("/")}`;
  };
  return findInRouter(app._router ?? app.router, pathInApp) ?? findInApp(app.parent, request);
}

/** The first that covers the path, which is seldom needed and so is worked out on demand. */
function findInRouter(router: Router, path: () => string): ExpressResponder | undefined {
  for (const layer of layersOf(router)) {
    const taken = layer.slash || layer.regexp?.fast_slash ? "" : matchOf(layer, path());
    if (taken === undefined) continue;
    const found =
      responders.get(layer.handle) ??
      findInRouter(layer.handle as Router, () => path().slice(taken.length) || "/");
    if (found) return found;
  }
  return undefined;
}

function matchOf(layer: Layer, path: string): string | undefined {
  try {
    const match = layer.match(path);
    return match ? (match === true ? layer : match).path : undefined;
  } catch {
    // A bad percent-escape, where this layer has a parameter and the handler's route has none.
    return undefined;
  }
}

/** The layers that are `problemDetails`, or routers that hold one. */
function layersOf(router: Router): Layer[] {
  const known = relevantLayers.get(router);
  if (known?.stackSize === router.stack.length) return known.layers;
  const entry = { stackSize: router.stack.length, layers: [] as Layer[] };
  // Stored before it is filled, because a router can be mounted inside itself.
  relevantLayers.set(router, entry);
  entry.layers = router.stack.filter(
    ({ handle }) =>
      responders.has(handle) ||
      (Array.isArray(handle.stack) && layersOf(handle as Router).length > 0),
  );
  return entry.layers;
}
