import { AsyncResult, err, type AnyResult } from "@turnout/core";
import type { CallOptions } from "../client/call-options.js";
import type { Settings } from "../client/settings.js";
import { InvalidRequestError } from "../errors/http-error.js";
import { Refusal } from "../errors/refusal.js";
import { isStream } from "../request/upload-stream.js";
import { prepareRequest } from "../request/prepare.js";
import { readFailure } from "../response/read-failure.js";
import { isSuccess, readSuccess } from "../response/read-success.js";
import { releaseValue } from "../response/stream.js";
import type { Outgoing } from "../transport/transport.js";
import { Attempt, contextOf, type Call } from "./attempt.js";
import { sendAuthorized } from "./send.js";

const IDEMPOTENT_METHODS = ["GET", "HEAD", "PUT", "DELETE", "OPTIONS", "QUERY"];

/** Makes one call: once, or as often as the client's policy says. */
export function call(
  settings: Settings,
  method: string,
  path: string | URL,
  options: CallOptions,
): AsyncResult<unknown, unknown> {
  const target = typeof path === "string" || path instanceof URL ? String(path) : undefined;
  try {
    if (target === undefined) throw new Refusal("url", "The path must be a string or a URL");
    const request = prepareRequest(settings, method, target, options);
    return run({ settings, options, target, request });
  } catch (thrown) {
    const context = contextOf(settings, method, target ?? "");
    return AsyncResult.from(refused(thrown, context));
  }
}

function run(call: Call): AsyncResult<unknown, unknown> {
  const { signal, key, idempotent, as } = call.options;
  const { policy } = call.settings;
  if (policy === undefined || signal?.aborted) {
    return AsyncResult.from(new Attempt(call).run(exchange, signal));
  }
  return policy.run((context) => new Attempt(call).run(exchange, context.signal), {
    signal,
    key,
    idempotent: mayRepeat(call.request, idempotent),
    onDiscard: as === "stream" || as === "response" ? releaseValue : undefined,
  });
}

async function exchange(attempt: Attempt): Promise<AnyResult> {
  const sent = await sendAuthorized(attempt);
  if (!sent.ok) return sent;
  const read = isSuccess(sent.value.status, attempt.call.options) ? readSuccess : readFailure;
  return await read(attempt, sent.value);
}

function mayRepeat({ method, headers, body }: Outgoing, idempotent: boolean | undefined): boolean {
  if (isStream(body)) return false;
  return idempotent ?? (IDEMPOTENT_METHODS.includes(method) || Boolean(headers["idempotency-key"]));
}

/** Anything but a refusal was thrown by the user's own function, and is a bug. */
function refused(thrown: unknown, context: Record<string, unknown>): Promise<AnyResult> {
  return new Promise((resolve) => {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { reason, message, cause } = thrown;
    resolve(err(new InvalidRequestError({ reason, detail: message }, { cause, context })));
  });
}
