/** What Express and Fastify tell about where a request went. */
export interface Routing {
  readonly url?: string | undefined;
  readonly originalUrl?: string;
  readonly protocol?: string;
  /** Express: the part of the path that mounted routers have taken off `url`. */
  readonly baseUrl?: string;
  /** Express: the route that matched, relative to its router. */
  readonly route?: { readonly path?: unknown };
  /** Fastify: the route that matched, with its prefix. */
  readonly routeOptions?: { readonly url?: string };
}

const VARIES_IN_LENGTH = /[*?{(]/;

/** Leaves out the query string, and the credentials that a proxy-style absolute target can hold. */
export function pathOf(url = ""): string {
  return url.replace(/[?#].*/s, "").replace(/^\w+:\/\/[^/]*/, "");
}

/** The pattern of the route that matched, such as `/orders/:id`. */
export function routeOf({ url, baseUrl = "", route, routeOptions }: Routing): string | undefined {
  if (typeof route?.path !== "string") return routeOptions?.url;
  if (VARIES_IN_LENGTH.test(route.path)) return baseUrl + route.path;

  // When an error leaves a router, Express moves the mount path from `baseUrl` back into `url`.
  const pattern = segmentsOf(route.path);
  const mounted = segmentsOf(baseUrl + pathOf(url));
  mounted.splice(Math.max(0, mounted.length - pattern.length));
  return `/${[...mounted, ...pattern].join("/")}`;
}

function segmentsOf(path: string): string[] {
  return path.split("/").filter((segment) => segment !== "");
}
