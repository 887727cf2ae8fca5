import type { Policy, PolicyContext } from "@turnout/core";
import type { AnyCaller, Caller } from "./access.js";
import type { Outcome } from "./filters.js";
import type { RequestContext } from "./request-context.js";

/** A rate limit. Endpoints with the same policy and key share one quota. */
export interface RateLimit<in Who extends AnyCaller = Caller> {
  /** Any policy, such as `rateLimit` or `bulkhead`. It never runs a handler twice. */
  readonly policy: Policy;
  /** The key that a call is counted under. Default: the caller's `id`, or else the IP address. */
  readonly key?: ((context: RequestContext<Who | undefined>) => string) | undefined;
}

export function runLimited(
  { policy, key = callerOrAddress }: RateLimit<AnyCaller>,
  context: RequestContext<AnyCaller | undefined>,
  work: (attempt: PolicyContext) => Promise<Outcome>,
): PromiseLike<Outcome> {
  return policy.run(work, { key: key(context), signal: context.request.signal, idempotent: false });
}

/** Prefixed, so that a caller whose id looks like an address cannot use up that address's allowance. */
function callerOrAddress({ caller, request }: RequestContext<AnyCaller | undefined>): string {
  return caller ? `caller:${caller.id}` : `ip:${request.ip ?? "unknown"}`;
}
