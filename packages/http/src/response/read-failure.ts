import { err, none, ok, type AnyResult, type DomainError } from "@turnout/core";
import { fromProblem, HttpStatusError } from "@turnout/core/http";
import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";
import { readErrorBody, takeBytes, MAX_ERROR_BODY_BYTES } from "./read-bytes.js";
import { readRetryAfter } from "./retry-after.js";
import { SentFailure } from "./sent-failure.js";
import { toError } from "./to-error.js";

/** What a response that is no success means: `none`, a declared error, a mapped one, or its status. */
export async function readFailure(attempt: Attempt, response: Incoming): Promise<AnyResult> {
  const { optional, onStatus } = attempt.call.options;
  const { status } = response;

  const bytes =
    takeBytes(attempt, response, MAX_ERROR_BODY_BYTES) ?? (await readErrorBody(attempt, response));
  attempt.release();
  if (attempt.interruption) return err(attempt.interruption);
  if (optional && status === 404) return ok(none);

  const error = errorOf(attempt, response, bytes?.unwrapOr(undefined));
  const handler = onStatus?.[status] ?? onStatus?.[`${Math.floor(status / 100)}xx` as "4xx"];
  if (!handler || !HttpStatusError.is(error)) return err(error);
  const mapped = await handler(error, error.responseHeaders);
  return err(mapped === undefined ? error : mapped);
}

function errorOf(attempt: Attempt, response: Incoming, bytes?: Uint8Array): DomainError {
  const { settings, options } = attempt.call;
  const { status } = response;
  const sent = new SentFailure(response, bytes, options.readJson ?? settings.readJson);
  const retryAfterMs = readRetryAfter(response);
  const facts = { status, retryAfterMs, context: attempt.context, response: sent };
  return toError(attempt, fromProblem, unescaped(sent.body, status), facts);
}

/** The body with no escapes left in it, behind which a secret could hide from the redactor. */
function unescaped(body: unknown, status: number): unknown {
  if (typeof body !== "string") return body;
  if (/^\s*</.test(body)) return fromProblem(body, { status }).data.problem;
  // Broken JSON is no message.
  return /^\s*(\{|\[\s*["{[])/.test(body) ? undefined : body;
}
