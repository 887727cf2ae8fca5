import { show } from "../base/show.js";
import { checkRoute, METHODS } from "./check-route.js";
import { byPrecedence, matchesPath, overlap, sampleOf } from "./path-matching.js";
import type { PathSegment } from "./path.js";
import type { Route } from "./route.js";

/** A route that has been checked, with its path taken apart. */
export interface PlannedRoute {
  /** As it was given. */
  readonly route: Route;
  /** Its path. */
  readonly segments: readonly PathSegment[];
}

/** What an adapter registers for one call of `mount`. */
export interface MountPlan {
  /** Literal segments come before parameters, for routers that take the first match. */
  readonly routes: readonly Route[];
  /** The same routes in the same order, with their segments. */
  readonly planned: readonly PlannedRoute[];
  /** The routes of earlier calls that must give way to this one, where both match a request. */
  readonly overtakenBy: (later: PlannedRoute) => PlannedRoute[];
  /** Every path mounted on the app so far, in the same order, with the `Allow` of its 405. */
  readonly paths: readonly { readonly path: string; readonly allow: string }[];
  /** Whether no later call has mounted more routes on the app. */
  readonly isLatest: () => boolean;
}

const mountedOn = /* @__PURE__ */ new WeakMap<object, readonly PlannedRoute[]>();

/**
 * Checks routes, also against those already mounted on the app, and puts them in order. `adapter`
 * is the key of a route's `native` that the caller reads.
 */
export function planMount(app: object, routes: readonly Route[], adapter?: string): MountPlan {
  const given: unknown = routes;
  if (!Array.isArray(given)) throw new TypeError("mount takes an array of routes");
  const planned = inOrder(routes.map((route) => ({ route, segments: checkRoute(route, adapter) })));
  const earlier = mountedOn.get(app) ?? [];
  const all = inOrder([...earlier, ...planned]);
  checkDistinct(all);
  mountedOn.set(app, all);

  return {
    routes: planned.map(({ route }) => route),
    planned,
    overtakenBy: (later) => earlier.filter((other) => overtakes(later, other)),
    get paths() {
      const byShape = new Map(all.map((one) => [shapeOf(one), one]));
      return Array.from(byShape.values(), ({ route, segments }) => {
        const matching = routesAt(segments.map(sampleOf), all);
        return { path: route.path, allow: allowHeader(matching.map(({ route }) => route.method)) };
      });
    },
    isLatest: () => mountedOn.get(app) === all,
  };
}

/** The routes that match a URL's path, given as a list of segments. */
export function routesAt<Planned extends PlannedRoute>(
  parts: readonly string[],
  routes: readonly Planned[],
): Planned[] {
  return routes.filter(({ segments }) => matchesPath(segments, parts));
}

/** The `Allow` header for these methods, in the same order on every framework. GET implies HEAD. */
export function allowHeader(methods: Iterable<string>): string {
  const allowed = new Set(methods);
  if (allowed.has("GET")) allowed.add("HEAD");
  const usual = ["GET", "HEAD", ...METHODS].filter((method) => allowed.has(method));
  return [...new Set([...usual, ...allowed])].join(", ");
}

function inOrder(routes: PlannedRoute[]): PlannedRoute[] {
  return routes.sort((a, b) => byPrecedence(a.segments, b.segments));
}

function overtakes(one: PlannedRoute, other: PlannedRoute): boolean {
  return (
    one.route.method === other.route.method &&
    byPrecedence(one.segments, other.segments) < 0 &&
    overlap(one.segments, other.segments)
  );
}

function checkDistinct(routes: readonly PlannedRoute[]): void {
  const seen = new Set<string>();
  for (const planned of routes) {
    const { method, path } = planned.route;
    const address = `${method} ${shapeOf(planned)}`;
    if (seen.has(address)) throw new TypeError(`Cannot mount ${method} ${show(path)} twice`);
    seen.add(address);
  }
}

/** The same for paths that differ only in what their parameters are called. */
function shapeOf({ route }: PlannedRoute): string {
  return route.path.replace(/(?<=\/[:*])\w+/g, "");
}
