import { ok, type AwaitableResult } from "@turnout/core";
import type { Reply, RouteRequest } from "@turnout/core/http";
import { expectResult } from "@turnout/core/integration";
import { isRestricted } from "../contract/endpoint.js";
import { after, afterOk } from "../eventually.js";
import { authorize, type AnyCaller } from "./access.js";
import { withCaching, type Caching } from "./caching/http-cache.js";
import { runFilters } from "./filters.js";
import { HandlerCall, type SignalSource } from "./handler-call.js";
import type { OnceRunner } from "./idempotency.js";
import type { Input } from "./input/input.js";
import type { Plan } from "./plan.js";
import { runLimited } from "./rate-limit.js";
import type { RequestContext } from "./request-context.js";

type Context = RequestContext<AnyCaller | undefined>;
type Answer = AwaitableResult<Reply>;

export type Serve = (plan: Plan, request: RouteRequest) => Answer;

/**
 * In order: authentication, rate limit, access, input, filters, cache or idempotency key, handler,
 * output. No step is awaited unless it gave a promise.
 */
export function serve(plan: Plan, request: RouteRequest): Answer {
  if (!plan.identify) return limit(plan, request, undefined);
  return afterOk(plan.identify(request), (caller) => limit(plan, request, caller));
}

function limit(plan: Plan, request: RouteRequest, caller: AnyCaller | undefined): Answer {
  const context = { endpoint: plan.endpoint, caller, request };
  return plan.rateLimit
    ? runLimited(plan.rateLimit, context, async (attempt) => admit(plan, context, attempt))
    : admit(plan, context, request);
}

function admit(plan: Plan, context: Context, source: SignalSource): Answer {
  const { endpoint, caller, request } = context;
  const input =
    caller && isRestricted(endpoint)
      ? afterOk(authorize({ endpoint, caller, request }, plan.policies), () =>
          plan.readInput(request),
        )
      : plan.readInput(request);
  return afterOk(input, (checked) => respond(plan, context, checked, source));
}

function respond(plan: Plan, context: Context, input: Input, source: SignalSource): Answer {
  const { filters, caching, runOnce } = plan;
  if (runOnce) return respondOnce(plan, runOnce, context, input, source);
  const call = new HandlerCall(
    input,
    context.caller,
    context.request,
    source,
    caching !== undefined,
  );
  if (caching) return respondCached(plan, caching, context, input, call);
  if (filters.length === 0) return handle(plan, call);
  return runFilters(plan, { ...context, input }, () => handle(plan, call));
}

function respondOnce(
  plan: Plan,
  runOnce: OnceRunner,
  { endpoint, caller, request }: Context,
  input: Input,
  source: SignalSource,
): Answer {
  const context = { endpoint, caller, request, input };
  const produce = (detached = source) =>
    handle(plan, new HandlerCall(input, caller, request, detached, false));
  return runFilters(plan, context, () => runOnce(context, produce));
}

function respondCached(
  plan: Plan,
  caching: Caching,
  context: Context,
  input: Input,
  call: HandlerCall,
): Answer {
  const isPersonal = () => HandlerCall.isPersonal(call);
  const produce = () => handle(plan, call);
  let handled: Reply | undefined;
  const recall = () =>
    afterOk(plan.outputCache?.serve(context, caching, produce, isPersonal) ?? produce(), (given) =>
      ok((handled = given)),
    );

  return afterOk(runFilters(plan, { ...context, input }, recall), (given) => {
    // A value that a filter made may depend on the request as well.
    const isHandlers = handled !== undefined && handled.value === given.value;
    return after(
      withCaching(given, caching, context.request, isPersonal() || !isHandlers),
      ok<Reply>,
    );
  });
}

function handle({ handler, handlerName, writeOutput }: Plan, call: HandlerCall): Answer {
  return after(handler(call), (returned) => {
    const outcome = expectResult(returned, handlerName);
    return outcome.ok ? writeOutput(outcome.value) : outcome;
  });
}
