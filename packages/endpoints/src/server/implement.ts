import type { Route } from "@turnout/core/http";
import { endpointsOf, type Contract } from "../contract/define-contract.js";
import { refuser } from "../refuse.js";
import type { Caller } from "./access.js";
import type { Implementation, Needs } from "./implementation.js";
import type { OutputCache } from "./output-cache.js";
import { planEndpoints, type LooseImplementation, type Plan } from "./plan.js";
import { serve } from "./serve.js";

/**
 * The routes of a contract, for `mount` in any adapter. It throws a `TypeError` when a handler, a
 * named policy or `authenticate` is missing.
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
  Who extends Caller = never,
>(
  contract: C,
  implementation: Implementation<NoInfer<C>, Who> & Needs<NoInfer<C>["definition"]>,
): Route[] {
  const endpoints = endpointsOf(contract, refuser("implement"));
  const plans = planEndpoints(endpoints, implementation as unknown as LooseImplementation);
  const caches = new Set(plans.flatMap(({ outputCache }) => outputCache ?? []));

  return plans.map((plan) => {
    const { method, path } = plan.endpoint;
    const served = method === "GET" || caches.size === 0 ? plan : clearing(plan, caches);
    return { method, path, handler: (request) => serve(served, request) };
  });
}

/** Any write may have changed what the group's reads give, even one that then failed. */
function clearing(plan: Plan, caches: ReadonlySet<OutputCache>): Plan {
  const handler: Plan["handler"] = async (input) => {
    try {
      return await plan.handler(input);
    } finally {
      for (const cache of caches) cache.clear();
    }
  };
  return { ...plan, handler };
}
