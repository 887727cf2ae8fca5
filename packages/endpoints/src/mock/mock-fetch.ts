import { defineError, err, ok, type Policy } from "@turnout/core";
import { createFetchHandler, toResponse, type Route } from "@turnout/core/http";
import { checkOptions, type OptionRules } from "@turnout/core/integration";
import { endpointsOf, type Contract } from "../contract/define-contract.js";
import type { Endpoint } from "../contract/endpoint.js";
import { allowing } from "../option-rules.js";
import { refuser } from "../refuse.js";
import type { AnyCaller, Caller } from "../server/access.js";
import type { Handlers } from "../server/handlers.js";
import { mockRoutes } from "./mock-routes.js";

/** The options of `mockFetch`. */
export interface MockOptions<Who extends AnyCaller = Caller> {
  /** The base path of the contract's routes, such as `/api`. */
  readonly prefix?: string | undefined;
  /**
   * Who is calling, or `null` for nobody. The contract's roles and scopes are checked, and its
   * policies all pass. Default: `{ id: "mock" }`, with every role and scope.
   */
  readonly caller?: Who | null | undefined;
  /** Replays the endpoints that have `idempotencyKey`. Default: their handlers run every time. */
  readonly runOnce?: Policy | undefined;
  /** Answers the requests that have no handler: `fetch`, or another mock. Default: a 501. */
  readonly fallback?: ((request: Request) => Response | Promise<Response>) | undefined;
}

/** What `mockFetch` returns. It can be passed wherever a `fetch` is taken. */
export type MockFetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

const RULES: OptionRules<MockOptions> = {
  prefix: null,
  caller: null,
  runOnce: null,
  fallback: "function",
};

// A response and not a rejection, which a client would take for a network failure and retry.
class NoHandler
  extends /* @__PURE__ */ defineError("Mock.NoHandler", {
    kind: "unexpected",
    httpStatus: 501,
    expose: true,
    message: (data: { subject: string }) => `mockFetch has no handler for ${data.subject}`,
  }) {}

/**
 * A `fetch` that serves some of a contract's endpoints in memory, with the server's own checks of
 * input and output. Any other request gets a 501 that names it, which is logged too.
 *
 * @example
 * const fetch = mockFetch(orders, { getOrder: ({ params }) => err(new OrderNotFound(params)) });
 * const shop = createContractClient(orders, createClient({ baseUrl, fetch }));
 */
export function mockFetch<C extends Contract, Who extends AnyCaller = Caller>(
  contract: C,
  handlers: Partial<Handlers<NoInfer<C>, NoInfer<Who>>>,
  options: MockOptions<Who> = {},
): MockFetch {
  const refuse = refuser("mockFetch");
  const endpoints = endpointsOf(contract, refuse);
  checkOptions(handlers, allowing(endpoints.map(({ name }) => name)), "mockFetch, handlers");
  checkOptions(options, RULES, refuse.subject);
  const { prefix, fallback } = options;

  const mocked = endpoints.filter(({ name }) => (handlers as Record<string, unknown>)[name]);
  const serve = createFetchHandler(mockRoutes(contract, mocked, handlers, options), { prefix });
  const findEndpoint = endpointFinder(endpoints, prefix);

  const answer = async (request: Request) => {
    const endpoint = await findEndpoint(request);
    if (endpoint && mocked.includes(endpoint)) return serve(request);
    return fallback ? fallback(request) : noHandler(request, endpoint);
  };

  return async (input, init) => {
    // A Request follows the caller's signal only for as long as something else keeps it alive.
    const signal = init?.signal ?? (input instanceof Request ? input.signal : undefined);
    signal?.throwIfAborted();
    return untilAborted(answer(new Request(resolve(input), init)), signal);
  };
}

/** Routes among all endpoints, or `/orders/:id` would answer for an unmocked `/orders/recent`. */
function endpointFinder(endpoints: readonly Endpoint[], prefix: string | undefined) {
  const found = new WeakMap<object, Endpoint>();
  const routes = endpoints.map((endpoint): Route => ({
    method: endpoint.method,
    path: endpoint.path,
    bodyAs: "native",
    handler: ({ native }) => ok(void found.set(native as Request, endpoint)),
  }));
  const route = createFetchHandler(routes, { prefix });
  return (request: Request) => route(request).then(() => found.get(request));
}

function noHandler(request: Request, endpoint: Endpoint | undefined): Promise<Response> {
  const subject =
    endpoint?.name ??
    `${request.method} ${new URL(request.url).pathname}, which is not in the contract. If the base URL has a path, give it as prefix`;
  return toResponse(err(new NoHandler({ subject })), { request });
}

/** A page may call `/api/orders`, which Node's `Request` refuses. The origin is not looked at. */
function resolve(input: string | URL | Request): URL | Request {
  const { location } = globalThis as { location?: { href: string } };
  return input instanceof Request ? input : new URL(input, location?.href ?? "http://localhost");
}

/** As with `fetch`, an abort rejects at once, whether or not the handler takes notice. */
function untilAborted(answer: Promise<Response>, signal: AbortSignal | undefined) {
  return new Promise<Response>((fulfil, reject) => {
    const abort = () => reject(signal?.reason as Error);
    signal?.addEventListener("abort", abort);
    void answer.then(fulfil, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}
