import type { PolicyContext } from "@turnout/core";
import type { RouteRequest } from "@turnout/core/http";
import { authorize, identify, isRestricted, type Caller } from "./access.js";
import { expectResult } from "./expect-result.js";
import { runFilters, type Outcome } from "./filters.js";
import type { HandlerInput } from "./handlers.js";
import { withCaching } from "./http-cache.js";
import type { Input } from "./input.js";
import { toReply } from "./output.js";
import type { Plan } from "./plan.js";
import { runLimited } from "./rate-limit.js";
import type { RequestContext } from "./request-context.js";

type Context = RequestContext<Caller | undefined>;
type SignalSource = Pick<PolicyContext, "signal">;

/** In order: authentication, rate limit, roles and policies, input, filters, cache, handler, output. */
export async function serve(plan: Plan, request: RouteRequest): Promise<Outcome> {
  const identity = plan.authenticate && (await identify(plan.authenticate, request));
  if (identity?.ok === false) return identity;

  const context = { endpoint: plan.endpoint, caller: identity?.value, request };
  return plan.rateLimit
    ? runLimited(plan.rateLimit, context, (attempt) => admit(plan, context, attempt))
    : admit(plan, context, request);
}

async function admit(plan: Plan, context: Context, source: SignalSource): Promise<Outcome> {
  const { endpoint, caller, request } = context;
  if (caller && isRestricted(endpoint)) {
    const allowed = await authorize({ endpoint, caller, request }, plan.policies);
    if (!allowed.ok) return allowed;
  }
  const input = await plan.readInput(request);
  return input.ok ? respond(plan, context, input.value, source) : input;
}

async function respond(
  { handler, filters, caching, outputCache }: Plan,
  context: Context,
  input: Input,
  source: SignalSource,
): Promise<Outcome> {
  const { endpoint, caller, request } = context;
  // No cache key can cover a reply that may depend on anything in the request.
  let isPersonal = false;
  const handlerInput: HandlerInput = {
    ...input,
    caller,
    get signal() {
      return source.signal;
    },
    get request() {
      isPersonal = true;
      return request;
    },
  };

  const handle = async () => {
    const outcome = expectResult(await handler(handlerInput), `The handler of ${endpoint.name}`);
    return outcome.ok ? toReply(endpoint, outcome.value) : outcome;
  };
  if (!caching) return runFilters(filters, { endpoint, caller, request, input }, handle);

  let handled: Outcome | undefined;
  const recall = async () =>
    (handled = await (outputCache?.serve(context, caching, handle, () => isPersonal) ?? handle()));
  const outcome = await runFilters(filters, { endpoint, caller, request, input }, recall);
  return outcome.map((given) => {
    // A value that a filter made may depend on the request as well.
    const isHandlers = handled?.ok === true && handled.value.value === given.value;
    return withCaching(given, caching, request, isPersonal || !isHandlers);
  });
}
