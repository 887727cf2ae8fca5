import { err, none, ok, type AnyResult, type DomainError } from "@turnout/core";
import { fromProblem, HttpStatusError } from "@turnout/core/http";
import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";
import { charsetOf, decodeLeniently } from "./charset.js";
import { MAX_ERROR_BODY_BYTES, readBytes } from "./read-bytes.js";
import { readRetryAfter } from "./retry-after.js";

/** What a response that is no success means: `none`, a declared error, a mapped one, or its status. */
export async function readFailure(attempt: Attempt, response: Incoming): Promise<AnyResult> {
  const { optional, onStatus } = attempt.call.options;
  const { status } = response;

  // When the body is too large or breaks off, the status is still worth having.
  const bytes = await readBytes(attempt, response, MAX_ERROR_BODY_BYTES);
  if (attempt.interruption) return err(attempt.interruption);
  if (optional && status === 404) return ok(none);

  const failure = attempt.fail(toError(attempt, response, bytes.unwrapOr(new Uint8Array())));
  if (!HttpStatusError.is(failure.error)) return failure;

  const handler = onStatus?.[status] ?? onStatus?.[`${Math.floor(status / 100)}xx` as "4xx"];
  const mapped = await handler?.(failure.error, response.allHeaders());
  return mapped === undefined ? failure : err(mapped);
}

function toError(attempt: Attempt, response: Incoming, bytes: Uint8Array): DomainError {
  const { settings, options } = attempt.call;
  const body = parseBody(bytes, response, options.readJson ?? settings.readJson);
  const errors = [...(options.errors ?? []), ...settings.errors];
  const retryAfterMs = readRetryAfter(response.header("retry-after"), response.header("date"));
  const facts = { status: response.status, retryAfterMs };
  const redactor = attempt.redactor();

  let whyNotRevived: unknown;
  if (errors.length > 0) {
    const declared: DomainError = fromProblem(redactor.json(body), { ...facts, errors });
    if (!HttpStatusError.is(declared)) return declared;
    whyNotRevived = declared.cause;
  }
  const undeclared = fromProblem(redactor.unknownJson(body), facts);
  return whyNotRevived === undefined ? undeclared : undeclared.withCause(whyNotRevived);
}

function parseBody(
  bytes: Uint8Array,
  response: Incoming,
  readJson: (text: string) => unknown,
): unknown {
  const text = decodeLeniently(bytes, charsetOf(bytes, response.header("content-type")));
  try {
    return readJson(text);
  } catch {
    // Broken JSON is no message, and its escapes could hide a secret from the redactor.
    return /^\s*(\{|\[\s*["{[])/.test(text) ? undefined : text;
  }
}
