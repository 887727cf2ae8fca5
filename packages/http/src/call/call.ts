import { err, ok, type AnyResult, type AsyncResult, type Policy } from "@turnout/core";
import { HttpStatusError } from "@turnout/core/http";
import { asyncOf } from "@turnout/core/integration";
import { InvalidRequestError, InvalidResponseError } from "../errors/http-error.js";
import { BadInput } from "../errors/bad-input.js";
import type { AnyCallOptions } from "../options/call-options.js";
import type { Settings } from "../options/settings.js";
import { isStream } from "../request/upload-stream.js";
import { readFailure } from "../response/read-failure.js";
import { isSuccess, readSuccess } from "../response/read-success.js";
import { releaserFor } from "../response/release.js";
import { withResponse } from "../response/with-response.js";
import type { Outgoing } from "../transport/transport.js";
import { Attempt, contextOf } from "./attempt.js";
import { prepareCall, type Call } from "./prepare.js";
import { sendAuthorized } from "./send.js";

const IDEMPOTENT_METHODS = ["GET", "HEAD", "PUT", "DELETE", "OPTIONS", "QUERY"];

/** Makes one call: once, or as often as its policy says. */
export function call(
  settings: Settings,
  method: string,
  path: string | URL,
  options: AnyCallOptions,
): AsyncResult<unknown, unknown> {
  const target = typeof path === "string" || path instanceof URL ? String(path) : undefined;
  try {
    if (target === undefined) throw new BadInput("url", "The path must be a string or a URL");
    const prepared = prepareCall(settings, method, target, options);
    const { policy = settings.policy, signal } = options;
    return policy && !signal?.aborted
      ? runUnder(policy, prepared)
      : asyncOf(new Attempt(prepared).run(exchange, signal));
  } catch (thrown) {
    const context = contextOf(settings, method, target ?? "");
    return asyncOf(toInvalidRequest(thrown, context));
  }
}

function runUnder(policy: Policy, call: Call): AsyncResult<unknown, unknown> {
  const { options, settings, request } = call;
  const { signal, key, idempotent, unprocessedStatuses = settings.unprocessedStatuses } = options;
  const isReplayable = !isStream(request.body);
  let latest: Attempt | undefined;
  // By the status and not the error, which `errors` or `onStatus` may have made anything.
  const wasUnprocessed = () => unprocessedStatuses?.includes(latest?.firstStatus ?? 0) ?? false;

  return policy.run((context) => (latest = new Attempt(call)).run(exchange, context.signal), {
    signal,
    key,
    idempotent: isReplayable && (idempotent ?? isIdempotent(request)),
    repeatWhen: isReplayable && unprocessedStatuses ? wasUnprocessed : undefined,
    healthyWhen: showsServiceUp,
    onDiscard: releaserFor(options),
  });
}

async function exchange(attempt: Attempt): Promise<AnyResult> {
  const sent = await sendAuthorized(attempt);
  if (!sent.ok) return sent;
  const response = sent.value;
  const read = isSuccess(response.status, attempt.call) ? readSuccess : readFailure;
  const result = await read(attempt, response);
  if (!result.ok || !attempt.call.options.withResponse) return result;
  return ok(withResponse(result.value, attempt, response));
}

function isIdempotent({ method, headers }: Outgoing): boolean {
  return IDEMPOTENT_METHODS.includes(method) || Boolean(headers["idempotency-key"]);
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
