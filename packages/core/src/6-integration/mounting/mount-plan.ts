import { show } from "../../1-base/show.js";
import type { HttpMethod, Route } from "./route.js";

/** What an adapter registers for one call of `mount`. */
export interface MountPlan {
  /** Literal segments come before parameters, for routers that take the first match. */
  readonly routes: readonly Route[];
  /** Every path mounted on the app so far, in the same order, with the `Allow` of its 405. */
  readonly paths: readonly { readonly path: string; readonly allow: string }[];
  /** Whether no later call has taken over the 405s, having more routes to go by. */
  readonly isLatest: () => boolean;
}

const METHODS: readonly HttpMethod[] = ["GET", "POST", "PUT", "PATCH", "DELETE"];
// Anything else is a pattern in one router or another.
const PATH = /^(?=\/)(\/([\w.~@,=-]+|:[A-Za-z_]\w*))*\/?$/;

const mountedOn = /* @__PURE__ */ new WeakMap<object, readonly Route[]>();

/** Checks routes, also against those already mounted on the app, and puts them in order. */
export function planMount(app: object, routes: readonly Route[]): MountPlan {
  const given: unknown = routes;
  if (!Array.isArray(given)) throw new TypeError("mount takes an array of routes");
  routes.forEach(checkRoute);
  const all = [...(mountedOn.get(app) ?? []), ...routes].sort(byPrecedence);
  checkDistinct(all);
  mountedOn.set(app, all);

  const pathByShape = new Map(all.map(({ path }) => [shapeOf(path), path]));
  return {
    routes: routes.toSorted(byPrecedence),
    paths: Array.from(pathByShape.values(), (path) => ({ path, allow: allowFor(path, all) })),
    isLatest: () => mountedOn.get(app) === all,
  };
}

function checkRoute({ method, path, handler }: Route): void {
  const refuse = (rule: string) => {
    throw new TypeError(`Cannot mount ${method} ${show(path)}: ${rule}`);
  };
  if (!METHODS.includes(method)) refuse(`the method must be one of ${METHODS.join(", ")}`);
  if (!PATH.test(path)) {
    refuse("each segment must be / and then :name, or ASCII letters, digits and _.~@,=-");
  }
  if (typeof handler !== "function") refuse("the handler must be a function");
}

function checkDistinct(routes: readonly Route[]): void {
  const seen = new Set<string>();
  for (const { method, path } of routes) {
    const address = `${method} ${shapeOf(path)}`;
    if (seen.has(address)) throw new TypeError(`Cannot mount ${method} ${show(path)} twice`);
    seen.add(address);
  }
}

function shapeOf(path: string): string {
  return path.replace(/:\w+/g, ":");
}

function byPrecedence(a: Route, b: Route): number {
  const rank = ({ path }: Route) =>
    path.replace(/\/[^/]*/g, (part) => (part[1] === ":" ? "1" : "0"));
  return rank(a).localeCompare(rank(b));
}

/** `/orders/search` also allows the methods of `/orders/:id`. */
function allowFor(path: string, routes: readonly Route[]): string {
  const segments = path.split("/");
  const covers = (pattern: string[]) =>
    pattern.length === segments.length &&
    pattern.every(
      (part, index) => part === segments[index] || (part[0] === ":" && segments[index]),
    );
  const served = routes.filter((route) => covers(route.path.split("/")));
  return METHODS.filter((method) => served.some((route) => route.method === method))
    .map((method) => (method === "GET" ? "GET, HEAD" : method))
    .join(", ");
}
