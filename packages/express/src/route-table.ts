import type { IRouter, Request } from "express";
import { settingsOf } from "./placement.js";

// Express cannot be asked which routes have a path, so this file reads its routers' stacks.

/** What `app.route` returns. */
export interface ExpressRoute {
  /** By name in lower case, or `_all`. */
  readonly methods: Readonly<Record<string, boolean | undefined>>;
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
  const segments = (request.baseUrl + request.path).split("/").slice(1);
  let routes: ExpressRoute[] = [];
  for (let app = request.app as unknown as App | undefined; app; app = app.parent) {
    const depth = app.path().split("/").filter(Boolean).length;
    const own = [...routesIn(routerOf(app), `/${segments.slice(depth).join("/")}`)];
    const inner = routes.length > 0 ? own.indexOf(SUB_APP) : -1;
    routes = inner === -1 ? [...routes, ...own] : own.toSpliced(inner, 1, ...routes);
  }
  return routes;
}

function* routesIn(router: Router | undefined, path: string): Generator<ExpressRoute> {
  const stack = router?.stack ?? [];
  for (const [index, layer] of stack.entries()) {
    // The first half of `problemDetails` passes for a sub-app, and is known by the second.
    const isSubApp = layer.name === "mounted_app" && !settingsOf(stack[index + 1]?.handle);
    const route = isSubApp ? SUB_APP : layer.route;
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
