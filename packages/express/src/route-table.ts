import type { IRouter, Request } from "express";
import { settingsOf, type Settings } from "./placement.js";

// Express cannot be asked which routes have a path, so this file reads its routers' stacks.

/** What `app.route` returns. */
export interface ExpressRoute {
  /** By name in lower case, or `_all`. */
  readonly methods: Readonly<Record<string, boolean | undefined>>;
  /** Set on what stands for a `problemDetails`, which has no method. */
  readonly settings?: Settings;
}

/** An app's router is `_router` in Express 4, where reading `router` throws. */
interface App {
  readonly _router?: Router;
  readonly router?: Router;
  readonly parent?: App;
  path(): string;
}

interface Router {
  readonly stack: readonly Layer[];
}

interface Layer {
  readonly name: string;
  readonly route?: ExpressRoute;
  readonly handle: object;
  /** Newer routers return the part of the path that matched. Older ones leave it in `path`. */
  match(path: string): boolean | undefined | { readonly path: string };
  readonly path?: string;
}

/** Stands for an app added with `app.use`, which hides its routes and so may have any method. */
const SUB_APP: ExpressRoute = { methods: { _all: true } };

/** Tells whether a request's path is that of the route last added to this app or router. */
export function matcherOfLastRoute(app: IRouter): (request: Request) => boolean {
  const layer = routerOf(app)?.stack.at(-1);
  return (request) => layer !== undefined && matchOf(layer, request.path) !== undefined;
}

/** The routes that have a request's path, in order, on the app or router that it has reached. */
export function routesOn(app: IRouter, request: Request): Iterable<ExpressRoute> {
  return routesIn(routerOf(app), request.path);
}

/** The same for the whole app, with its other routers and the apps that it is part of. */
export function routesAround(request: Request): ExpressRoute[] {
  const segments = segmentsOf(request);
  let routes: ExpressRoute[] = [];
  for (let app = request.app as unknown as App | undefined; app; app = app.parent) {
    const own = routesOf(app, segments);
    const inner = routes.length > 0 ? own.indexOf(SUB_APP) : -1;
    routes = inner === -1 ? [...routes, ...own] : own.toSpliced(inner, 1, ...routes);
  }
  return routes;
}

/** Whether this `problemDetails`, which is running, stands before a route that is for the request. */
export function hidesRoute(settings: Settings, request: Request): boolean {
  const app = request.app as unknown as App;
  const segments = segmentsOf(request);
  const routes = routesOf(app, segments);
  const at = routes.findLastIndex((route) => route.settings === settings);
  if (at === -1) return false;
  const hidden = routes.slice(at + 1).filter((route) => takes(route, request.method));

  // A route that also has paths outside the middleware's, such as a page for all, is meant for those.
  const depth = depthOf(request.baseUrl);
  const hasOutside = hidden.length > 0 && depth > depthOf(app.path());
  const outside = hasOutside ? routesOf(app, segments.with(depth - 1, "~")) : [];
  return hidden.some((route) => !outside.includes(route));
}

export function takes({ methods }: ExpressRoute, method: string): boolean {
  const name = method.toLowerCase();
  return Boolean(methods._all ?? methods[name] ?? (name === "head" && methods.get));
}

function segmentsOf({ baseUrl, path }: Request): string[] {
  return (baseUrl + path).split("/").slice(1);
}

function depthOf(path: string): number {
  return path.split("/").filter(Boolean).length;
}

/** An app's routes for a whole path, which includes the app's own. */
function routesOf(app: App, segments: readonly string[]): ExpressRoute[] {
  return [...routesIn(routerOf(app), `/${segments.slice(depthOf(app.path())).join("/")}`)];
}

function* routesIn(router: Router | undefined, path: string): Generator<ExpressRoute> {
  const stack = router?.stack ?? [];
  for (const [index, layer] of stack.entries()) {
    // The first half of `problemDetails` passes for a sub-app, and is known by the second.
    const isSubApp = layer.name === "mounted_app" && !settingsOf(stack[index + 1]?.handle);
    const settings = settingsOf(layer.handle);
    const route = isSubApp ? SUB_APP : (layer.route ?? (settings && { methods: {}, settings }));
    const inner = route ? undefined : routerOf(layer.handle);
    const taken = route || inner ? matchOf(layer, path) : undefined;
    if (taken === undefined) continue;
    if (route) yield route;
    else yield* routesIn(inner, path.slice(taken.length) || "/");
  }
}

function routerOf(holder: object): Router | undefined {
  if (Array.isArray((holder as Partial<Router>).stack)) return holder as Router;
  return "lazyrouter" in holder ? (holder as unknown as App)._router : (holder as App).router;
}

function matchOf(layer: Layer, path: string): string | undefined {
  try {
    const match = layer.match(path);
    return match ? (match === true ? layer : match).path : undefined;
  } catch {
    // A bad percent-escape, where this layer has a parameter.
    return undefined;
  }
}
