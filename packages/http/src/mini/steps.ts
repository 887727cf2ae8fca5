import { err, ok, type AnyResult } from "@turnout/core";
import { fromProblemDetails, isOption, isResult, isThenable } from "@turnout/core/integration";
import type { Attempt } from "../call/attempt.js";
import { BadInput } from "../errors/bad-input.js";
import { NetworkError } from "../errors/http-error.js";
import { BASIC_CALL_RULES, checkCallOptions } from "../options/check-options.js";
import type { Steps } from "../options/settings.js";
import { jsonBody, rawBody } from "../request/body.js";
import { readErrorBody } from "../response/read-bytes.js";
import { readValue } from "../response/read-value.js";
import { readSeconds } from "../response/retry-after.js";
import { SentFailure } from "../response/sent-failure.js";
import { toError } from "../response/to-error.js";
import { toResponse } from "../response/to-response.js";

/** The mini client's own steps. */
export const MINI_STEPS: Steps = {
  check(options, _settings, method) {
    // A HEAD has no body to stream, so it alone can give a `Response`.
    const isHead = method === "HEAD" && options.as === "response";
    checkCallOptions(isHead ? { ...options, as: "none" } : options, BASIC_CALL_RULES);
  },
  writeBody({ json, body }, headers) {
    if (json !== undefined) return jsonBody(json, writeJson, headers);
    if (body == null) return undefined;
    const written = rawBody(body, headers);
    if (written !== undefined) return written;
    throw new BadInput("body", "body must be text, bytes or a form. Send a value as json");
  },
  exchange,
  // Browsers do not say what failed.
  classify: (thrown, redactor) =>
    new NetworkError({ reason: "unknown" }, { cause: redactor.exception(thrown) }),
};

async function exchange(attempt: Attempt): Promise<AnyResult> {
  const { request, options } = attempt.call;
  let response;
  try {
    response = await attempt.send(request);
  } catch (thrown) {
    return attempt.failInTransport(thrown);
  }
  const { status } = response;
  if (status === 0 || (status >= 300 && status < 400 && response.header("location"))) {
    const detail = "The request has headers that must not follow a redirect. Call the final URL";
    return attempt.refuseResponse({ reason: "redirect", detail, status });
  }
  if (options.as === "response" && (status < 300 || status === 304)) {
    return ok(toResponse(attempt, response));
  }
  if (status < 300) return readValue(attempt, response);

  const bytes = await readErrorBody(attempt, response);
  attempt.release();
  const sent = new SentFailure(response, bytes?.unwrapOr(undefined), JSON.parse);
  const facts = {
    status,
    retryAfterMs: readSeconds(response.header("retry-after")),
    context: attempt.context,
    response: sent,
  };
  return err(toError(attempt, fromProblemDetails, sent.body, facts));
}

/** Writes an option as its value or `null`. A result's or an error's own JSON is for storage. */
function writeJson(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, written: unknown) {
    for (const member of [this[key], written]) {
      if (isOption(member)) return JSON.parse(writeJson(member.toNullable() ?? null)) as unknown;
      if (isResult(member) || member instanceof Error || isThenable(member)) {
        throw new BadInput("body", "The mini client cannot send a result, an error or a promise");
      }
    }
    return written;
  });
}
