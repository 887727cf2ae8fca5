import { err, type AnyResult, type AsyncResult, type Policy } from "@turnout/core";
import { HttpStatusError } from "@turnout/core/http";
import { asyncOf } from "@turnout/core/integration";
import { BadInput } from "../errors/bad-input.js";
import { InvalidRequestError, InvalidResponseError } from "../errors/http-error.js";
import type { AnyCallOptions } from "../options/call-options.js";
import type { Settings } from "../options/settings.js";
import { isStream } from "../request/body.js";
import { Attempt, contextOf } from "./attempt.js";
import { isRepeatable, prepareCall, type Call } from "./prepare.js";

/** Makes one call: once, or as often as its policy says. */
export function call(
  settings: Settings,
  method: string,
  path: string | URL,
  options: AnyCallOptions = {},
  prepare: typeof prepareCall = prepareCall,
): AsyncResult<unknown, unknown> {
  const target = typeof path === "string" || path instanceof URL ? String(path) : undefined;
  try {
    if (target === undefined) throw new BadInput("url", "The path must be a string or a URL");
    const prepared = prepare(settings, method, target, options);
    const { policy = settings.policy, signal } = options;
    return policy && !signal?.aborted
      ? runUnder(policy, prepared)
      : asyncOf(new Attempt(prepared).run(signal));
  } catch (thrown) {
    return asyncOf(toInvalidRequest(thrown, contextOf(settings, method, target ?? "")));
  }
}

function runUnder(policy: Policy, call: Call): AsyncResult<unknown, unknown> {
  const { options, settings, request } = call;
  const { signal, key, unprocessedStatuses = settings.unprocessedStatuses } = options;
  const { timeoutMs = settings.timeoutMs } = options;
  let latest: Attempt | undefined;
  // By the status and not the error, which `errors` or `onStatus` may have made anything.
  const wasUnprocessed = () => unprocessedStatuses?.includes(latest?.firstStatus ?? 0) ?? false;

  return policy.run(
    (context) => (latest = new Attempt(call, context.timeoutMs)).run(context.signal),
    {
      signal,
      key,
      idempotent: isRepeatable(call),
      repeatWhen: unprocessedStatuses && !isStream(request.body) ? wasUnprocessed : undefined,
      healthyWhen: showsServiceUp,
      // `Infinity` only turns the client's timeout off, and leaves the policy its own.
      operationTimeoutMs: timeoutMs === Infinity ? undefined : timeoutMs,
      onDiscard: settings.steps.releaserFor?.(options),
    },
  );
}

/** A page or broken JSON may be a proxy's, in place of a service that is down. */
function showsServiceUp(error: unknown): boolean {
  if (HttpStatusError.is(error)) return error.data.status < 400;
  return InvalidResponseError.is(error) && !["html", "json"].includes(error.data.reason);
}

/** Anything but a `BadInput` was thrown by the user's own function, and is a bug. */
function toInvalidRequest(thrown: unknown, context: Record<string, unknown>): Promise<AnyResult> {
  return new Promise((resolve) => {
    if (!(thrown instanceof BadInput)) throw thrown;
    const { reason, message, cause } = thrown;
    resolve(err(new InvalidRequestError({ reason, detail: message }, { cause, context })));
  });
}
