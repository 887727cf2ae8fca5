import { show } from "../base/show.js";
import { CancelledError } from "../errors/built-in.js";
import { expectResult } from "../outcomes/expect-result.js";
import { err, ok } from "../outcomes/result-runtime.js";
import type { Result } from "../outcomes/result.js";
import { isCancellation } from "../server/cancellation.js";
import {
  checkServerOptions,
  mergeOptions,
  type MountOptions,
  type ServerOptions,
} from "../server/options.js";
import { refusal } from "../server/refusal.js";
import { respond, toResponse } from "../server/to-response.js";
import { streamBody } from "./body-stream.js";
import { DEFAULT_MAX_BODY_BYTES } from "./byte-collector.js";
import { readBytes } from "./fetch-body.js";
import { readJsonBody } from "./json-body.js";
import { allowHeader, planMount, routesAt } from "./mount-plan.js";
import { paramsOf } from "./path-matching.js";
import { parsePath } from "./path.js";
import type { Route, RouteRequest } from "./route.js";

/** The options of `createFetchHandler`. `Extra` is what the server passes after the request. */
export interface FetchHandlerOptions<Extra extends unknown[] = []> extends MountOptions<Request> {
  /** The base path of every route, such as `/api`. */
  readonly prefix?: string | undefined;
  /** Returns the caller's IP address, which a web `Request` lacks. Default: the IP is unknown. */
  readonly ip?: ((request: Request, ...extra: Extra) => string | undefined) | undefined;
}

/**
 * Serves `Route`s on any server that is built on the web `Request`, as `mount` does on Express and
 * Fastify. An unknown path is a 404 problem, and the handler never rejects.
 *
 * @example
 * export default { fetch: createFetchHandler(routes) };
 */
export function createFetchHandler<Extra extends unknown[] = []>(
  routes: readonly Route[],
  options: FetchHandlerOptions<Extra> = {},
): (request: Request, ...extra: Extra) => Promise<Response> {
  const {
    prefix: givenPrefix = "",
    ip,
    maxBodyBytes = DEFAULT_MAX_BODY_BYTES,
    ...shared
  } = options;
  checkServerOptions({ ...shared, maxBodyBytes }, ["prefix", "ip"]);
  if (ip !== undefined && typeof ip !== "function") {
    throw new TypeError(`ip must be a function, but is ${show(ip)}`);
  }
  const prefix = checkedPrefix(givenPrefix);
  const table = planMount({}, routes, "fetch").planned.map(({ route, segments }) => {
    const inherited = { ...shared, challenge: shared.challenge ?? route.challenge };
    return {
      route,
      segments,
      options: mergeOptions<ServerOptions<Request>>(inherited, route.options ?? {}),
    };
  });

  return (request, ...extra) => {
    const { pathname, search } = new URL(request.url);
    if (!isDecodable(pathname)) {
      return toResponse(err(refusal("Request.MalformedUrl")), { ...shared, request });
    }
    const parts = partsAfter(prefix, pathname);
    const matching = routesAt(parts, table);
    const method = request.method === "HEAD" ? "GET" : request.method;
    const found = matching.find(({ route }) => route.method === method);
    if (found === undefined) {
      const allow = allowHeader(matching.map(({ route }) => route.method));
      const error = allow
        ? refusal("Route.MethodNotAllowed", undefined, { allow })
        : refusal("Route.NotFound");
      return toResponse(err(error), { ...(matching[0]?.options ?? shared), request });
    }

    const params = paramsOf(found.segments, parts);
    const incoming = new FetchRequest(request, pathname + search, params, () =>
      ip?.(request, ...extra),
    );
    const outcome = serve(found.route, found.route.maxBodyBytes ?? maxBodyBytes, incoming);
    return respond(outcome, { ...found.options, request }, () => incoming.cancel());
  };
}

/** A class, so that `ip` and `signal` cost nothing until they are read. */
class FetchRequest implements RouteRequest {
  readonly method: string;
  readonly url: string;
  readonly params: RouteRequest["params"];
  readonly headers: RouteRequest["headers"];
  body: unknown;
  readonly native: Request;
  readonly #findIp: () => string | undefined;
  #controller: AbortController | undefined;

  constructor(
    native: Request,
    url: string,
    params: RouteRequest["params"],
    findIp: () => string | undefined,
  ) {
    this.method = native.method;
    this.url = url;
    this.params = params;
    this.headers = Object.fromEntries(native.headers);
    this.native = native;
    this.#findIp = findIp;
  }

  get ip(): string | undefined {
    return this.#findIp();
  }

  get signal(): AbortSignal {
    return this.#aborter().signal;
  }

  /** Without a compatibility flag, workerd cancels the response but never aborts the request's signal. */
  cancel(): void {
    this.#aborter().abort();
  }

  #aborter(): AbortController {
    if (this.#controller) return this.#controller;
    const controller = (this.#controller = new AbortController());
    const { signal } = this.native;
    if (signal.aborted) controller.abort(signal.reason);
    else signal.addEventListener("abort", () => controller.abort(signal.reason));
    return controller;
  }
}

async function serve(
  route: Route,
  maxBodyBytes: number,
  request: FetchRequest,
): Promise<Result<unknown, unknown>> {
  const body = await readBody(route, maxBodyBytes, request);
  if (!body.ok) return body;
  request.body = body.value;
  try {
    return expectResult(await route.handler(request), "What a handler returns");
  } catch (thrown) {
    // Work that stops because its caller left has not gone wrong.
    if (request.signal.aborted && isCancellation(thrown)) return err(new CancelledError());
    throw thrown;
  }
}

async function readBody(
  route: Route,
  maxBytes: number,
  { native, headers }: FetchRequest,
): Promise<Result<unknown>> {
  const { method, bodyAs = "json" } = route;
  if (bodyAs === "native" || (bodyAs === "json" && method === "GET")) return ok(undefined);
  const isUnread = route.streamsBody && native.body && !native.bodyUsed;
  const chunks = isUnread && streamBody(route, maxBytes, headers, native.body);
  if (chunks) return ok(chunks);
  const bytes = await readBytes(native, maxBytes);
  return bytes.ok && bodyAs === "json" ? readJsonBody(bytes.value, headers) : bytes;
}

function checkedPrefix(prefix: string): string {
  const isLiteral = parsePath(prefix)
    .unwrapOr(undefined)
    ?.every(({ kind }) => kind === "literal");
  if (isLiteral || prefix === "") return prefix.replace(/\/$/, "");
  throw new TypeError(
    `prefix must be a path without parameters, such as /api, but is ${show(prefix)}`,
  );
}

/** Empty for a URL outside the prefix, which no route then matches. */
function partsAfter(prefix: string, pathname: string): string[] {
  const isInside = pathname === prefix || pathname.startsWith(`${prefix}/`);
  return isInside ? pathname.slice(prefix.length + 1).split("/") : [];
}

function isDecodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}
