import { guessedPattern, mountPattern } from "./mount-pattern.js";

/** What Express and Fastify tell about where a request went. */
export interface Routing {
  readonly url?: string | undefined;
  readonly originalUrl?: string;
  readonly protocol?: string;
  /** Express: the part of the path that mounted routers have taken off `url`. */
  readonly baseUrl?: string;
  /** Express: the parameters of the mount or the route that was entered last. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** Express: the route that matched, relative to its router. */
  readonly route?: { readonly path?: unknown };
  /** Fastify: the route that matched, with its prefix. */
  readonly routeOptions?: { readonly url?: string };
}

interface Mount {
  readonly baseUrl: string;
  readonly pattern: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly outer?: Mount;
}

/** Leaves out the query string, and the credentials that a proxy-style absolute target can hold. */
export function pathOf(url = ""): string {
  return url.replace(/[?#].*/s, "").replace(/^\w+:\/\/[^/]*/, "");
}

/** Follows a request. The function that it returns gives its route's pattern, such as `/orders/:id`. */
export function followRoute(request: Routing): () => string | undefined {
  if (request.baseUrl === undefined) return () => request.routeOptions?.url;

  // A mount's parameters are gone once a route inside it matches, and its path once an error leaves
  // it. So both are noted as Express sets them.
  let mount = firstMount(request.baseUrl, request.params);
  let route = patternOf(mount, request.route);
  onAssign(request, "baseUrl", (baseUrl = "") => {
    while (mount.outer && baseUrl.length < mount.baseUrl.length) mount = mount.outer;
    if (!baseUrl.startsWith(mount.baseUrl)) mount = firstMount(baseUrl);
    else if (baseUrl !== mount.baseUrl) mount = enter(mount, baseUrl, request.params);
  });
  onAssign(request, "route", (matched) => (route = patternOf(mount, matched)));
  return () => route;
}

function firstMount(baseUrl: string, params: Mount["params"] = {}): Mount {
  return { baseUrl, pattern: guessedPattern(mountPattern(baseUrl, params, params)), params };
}

function enter(outer: Mount, baseUrl: string, params: Mount["params"] = {}): Mount {
  const own = mountPattern(baseUrl.slice(outer.baseUrl.length), params, outer.params);
  return { baseUrl, pattern: outer.pattern + own, params, outer };
}

function patternOf({ pattern }: Mount, route: Routing["route"]): string | undefined {
  if (typeof route?.path !== "string") return undefined;
  return (pattern + route.path).replace(/\/$/, "") || "/";
}

function onAssign<Key extends keyof Routing>(
  request: Routing,
  key: Key,
  listener: (value: Routing[Key]) => void,
): void {
  // `traceRequests` may have been mounted twice, and the first setter must still be called.
  const earlier = Object.getOwnPropertyDescriptor(request, key);
  let current = request[key];
  Object.defineProperty(request, key, {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(value: Routing[Key]) {
      current = value;
      earlier?.set?.call(request, value);
      listener(value);
    },
  });
}
