import { err, none, ok, type AnyResult, type DomainError, type Result } from "@turnout/core";
import { fromProblem, HttpStatusError } from "@turnout/core/http";
import type { Attempt } from "../call/attempt.js";
import { limitDepth } from "../errors/map-strings.js";
import { redactDeclared } from "../errors/redact-declared.js";
import type { Incoming } from "../transport/transport.js";
import { MAX_ERROR_BODY_BYTES, readBytes, takeBytes } from "./read-bytes.js";
import { readRetryAfter } from "./retry-after.js";
import { SentFailure } from "./sent-failure.js";

/** Well below the timeouts that policies have, which would turn a 400 into something to retry. */
const MAX_BODY_WAIT_MS = 2000;

/** What a response that is no success means: `none`, a declared error, a mapped one, or its status. */
export async function readFailure(attempt: Attempt, response: Incoming): Promise<AnyResult> {
  const { optional, onStatus } = attempt.call.options;
  const { status } = response;

  const bytes =
    takeBytes(attempt, response, MAX_ERROR_BODY_BYTES) ?? (await waitForBody(attempt, response));
  attempt.release();
  if (attempt.interruption) return err(attempt.interruption);
  if (optional && status === 404) return ok(none);

  const error = toError(attempt, response, bytes?.unwrapOr(undefined));
  const handler = onStatus?.[status] ?? onStatus?.[`${Math.floor(status / 100)}xx` as "4xx"];
  if (!handler || !HttpStatusError.is(error)) return err(error);
  const mapped = await handler(error, error.responseHeaders);
  return err(mapped === undefined ? error : mapped);
}

/** When the body is too large, stalls or breaks off, the status is still worth having. */
function waitForBody(
  attempt: Attempt,
  response: Incoming,
): Promise<Result<Uint8Array> | undefined> {
  const reading = readBytes(attempt, response, MAX_ERROR_BODY_BYTES);
  // A timeout says as much as a 5xx does, but would have a 4xx retried.
  return attempt.waitBriefly(reading, MAX_BODY_WAIT_MS, response.status < 500);
}

function toError(attempt: Attempt, response: Incoming, bytes: Uint8Array | undefined): DomainError {
  const { settings, options } = attempt.call;
  const sent = new SentFailure(response, bytes, options.readJson ?? settings.readJson);
  const errors = options.errors ? [...options.errors, ...settings.errors] : settings.errors;
  const { status } = response;
  const retryAfterMs = readRetryAfter(response);
  const facts = { status, retryAfterMs, context: attempt.context, response: sent };
  const redactor = attempt.redactor();

  const body = sent.unescapedBody();

  let whyNotRevived: unknown;
  if (errors.length > 0) {
    const declared: DomainError = fromProblem(limitDepth(body), { ...facts, errors });
    if (!HttpStatusError.is(declared)) return redactDeclared(declared, redactor);
    whyNotRevived = declared.cause;
  }
  const undeclared = fromProblem(redactor.unknownJson(body), facts);
  return whyNotRevived === undefined ? undeclared : undeclared.withCause(whyNotRevived);
}
