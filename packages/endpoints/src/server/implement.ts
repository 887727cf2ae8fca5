import type { Route } from "@turnout/core/http";
import { endpointsOf, type Contract } from "../contract/define-contract.js";
import { repliesOf, type Endpoint } from "../contract/endpoint.js";
import { isUpload, payloadOf } from "../contract/payload.js";
import { refuser } from "../refuse.js";
import type { AnyCaller } from "./access.js";
import type { Advice } from "./advice.js";
import type { OutputCache } from "./caching/output-cache.js";
import { challengeOf } from "./credentials.js";
import type { Implementation, Needs } from "./implementation.js";
import { bodyOptionsOf } from "./input/body.js";
import { receivingUploads } from "./input/upload.js";
import { errorBodyOf } from "./output/error-body.js";
import { servingRanges } from "./output/range.js";
import { owningStreams } from "./output/stream-owner.js";
import { planEndpoints, type LooseImplementation, type Plan } from "./plan.js";
import { serve, type Serve } from "./serve.js";

/**
 * The routes of a contract, for `mount` in any adapter or for `createFetchHandler`. It throws a
 * `TypeError` when a handler, a named policy, `authenticate` or `runOnce` is missing.
 *
 * @example
 * const routes = implement(orders, {
 *   authenticate: (request) => sessions.find(request.headers.authorization),
 *   handlers: { getOrder: ({ params, caller }) => store.find(caller.id, params.id) },
 * });
 */
export function implement<
  C extends Contract,
  // TypeScript checks the handlers once before it has read `authenticate`, and any of them takes never.
  Who extends AnyCaller = never,
  Given = unknown,
  Overrides = unknown,
>(
  contract: C,
  implementation: Advice<NoInfer<C>["definition"], NoInfer<Who>, Given, Overrides> &
    Implementation<NoInfer<C>, Who> &
    Needs<NoInfer<C>["definition"]>,
): Route[] {
  const endpoints = endpointsOf(contract, refuser("implement"));
  const plans = planEndpoints(endpoints, implementation as unknown as LooseImplementation);
  const caches = new Set(plans.flatMap(({ outputCache }) => outputCache ?? []));
  return plans.map((plan) =>
    routeOf(plan.endpoint.method === "GET" || caches.size === 0 ? plan : clearing(plan, caches)),
  );
}

function routeOf(plan: Plan): Route {
  const { endpoint, native } = plan;
  const errorBody = errorBodyOf(endpoint);
  const answer = serverOf(endpoint);
  return {
    method: endpoint.method,
    path: endpoint.path,
    handler: (request) => answer(plan, request),
    challenge: challengeOf(endpoint.schemes),
    ...bodyOptionsOf(endpoint.definition.body),
    ...(errorBody && { options: { errorBody } }),
    ...(native && { native }),
  };
}

/** `serve`, inside what only streams and uploads need. A JSON endpoint pays for none of it. */
function serverOf(endpoint: Endpoint): Serve {
  const sent = repliesOf(endpoint).map(([, { body }]) => body && payloadOf(body).kind);
  const received = endpoint.definition.body && payloadOf(endpoint.definition.body);
  let server: Serve = serve;
  if (received && isUpload(received)) server = receivingUploads(server);
  if (endpoint.method === "GET" && (sent.includes("bytes") || sent.includes("stream"))) {
    server = servingRanges(server);
  }
  return sent.includes("stream") || sent.includes("events") ? owningStreams(server) : server;
}

/** Any write may have changed what the group's reads give, even one that then failed. */
function clearing(plan: Plan, caches: ReadonlySet<OutputCache>): Plan {
  const thenClear =
    <Args extends unknown[], R>(step: (...args: Args) => R | PromiseLike<R>) =>
    async (...args: Args): Promise<R> => {
      try {
        return await step(...args);
      } finally {
        for (const cache of caches) cache.clear();
      }
    };
  // A store's transaction commits after the handler has returned.
  const runOnce = plan.runOnce && thenClear(plan.runOnce);
  return { ...plan, handler: thenClear(plan.handler), runOnce };
}
