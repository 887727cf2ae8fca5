// Express cannot be asked what a path leads to, so this file, and no other, reads its routers' stacks.
// Where those are not as expected, nothing is found and nothing throws.
import type { ErrorRequestHandler } from "express";
import { settingsOf } from "./tag.js";

/** What `app.route` returns. */
export interface ExpressRoute {
  /** By name in lower case, or `_all`. */
  readonly methods: Readonly<Record<string, boolean | undefined>>;
}

/** A route, or error middleware. */
export type Entry = ExpressRoute | ErrorRequestHandler;

interface Router {
  readonly stack: readonly Layer[];
}

interface Layer {
  readonly name: string;
  readonly route?: ExpressRoute;
  readonly handle: ErrorRequestHandler;
  /** Newer routers return the part of the path that matched. Older ones leave it in `path`. */
  match(path: string): boolean | undefined | { readonly path: string };
  readonly path?: string;
}

interface Index {
  readonly stackSize: number;
  readonly all: [Layer, Entry | { readonly inner: Router }][];
  /** Error middleware, and the routers that hold some. Every request looks here, so it is short. */
  readonly errors: [Layer, Entry | { readonly inner: Router }][];
}

/** Stands for an app added with `app.use`, which hides its routes and so may have any method. */
export const SUB_APP: ExpressRoute = { methods: { _all: true } };

const indexes = new WeakMap<Router, Index>();

/** What an app or a router has for a path, in order, with what its routers have. */
export function entriesAt(holder: object, path: string, part: "all" | "errors"): Entry[] {
  const router = routerOf(holder);
  const entries: Entry[] = [];
  for (const [layer, target] of router ? indexOf(router)[part] : []) {
    const taken = matchOf(layer, path);
    if (taken === undefined) continue;
    if ("inner" in target)
      entries.push(...entriesAt(target.inner, path.slice(taken.length) || "/", part));
    else entries.push(target);
  }
  return entries;
}

/** Tells whether a path is that of the route last added to this app or router. */
export function matcherOfLastRoute(holder: object): (path: string) => boolean {
  const layer = routerOf(holder)?.stack.at(-1);
  return (path) => layer !== undefined && matchOf(layer, path) !== undefined;
}

export function takes(entry: Entry, method: string): boolean {
  const { methods = {} } = entry as Partial<ExpressRoute>;
  const name = method.toLowerCase();
  return Boolean(methods._all ?? methods[name] ?? (name === "head" && methods.get));
}

function indexOf(router: Router): Index {
  const known = indexes.get(router);
  if (known?.stackSize === router.stack.length) return known;
  const index: Index = { stackSize: router.stack.length, all: [], errors: [] };
  // Stored before it is filled, because a router can be mounted inside itself.
  indexes.set(router, index);
  for (const layer of router.stack) {
    const { name, route, handle } = layer;
    const inner = routerOf(handle);
    // Express knows error middleware by its four parameters.
    const errorLayer = settingsOf(handle) || handle.length === 4 ? handle : undefined;
    const target = route ?? (name === "mounted_app" ? SUB_APP : inner ? { inner } : errorLayer);
    if (target) index.all.push([layer, target]);
    // An app on a router has its own error middleware, which covers only its own handlers.
    const holdsErrorLayers = inner && "stack" in handle && indexOf(inner).errors.length > 0;
    if (target && (errorLayer ?? holdsErrorLayers)) index.errors.push([layer, target]);
  }
  return index;
}

function routerOf(holder: object): Router | undefined {
  // An app's router is `_router` in Express 4, where reading `router` throws.
  const key = "lazyrouter" in holder ? "_router" : "router";
  const router = ("stack" in holder ? holder : Reflect.get(holder, key)) as Router | undefined;
  return Array.isArray(router?.stack) ? router : undefined;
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
