import { ok, type AnyResult } from "@turnout/core";
import { writeJson } from "@turnout/core/integration";
import type { Attempt } from "../call/attempt.js";
import { sendAuthorized } from "../call/send.js";
import { BadInput } from "../errors/bad-input.js";
import { classifyFailure } from "../errors/classify.js";
import type { AnyCallOptions } from "../options/call-options.js";
import { checkCallOptions } from "../options/check-options.js";
import type { Settings, Steps } from "../options/settings.js";
import {
  formBody,
  isForm,
  isStream,
  jsonBody,
  rawBody,
  type RequestBody,
} from "../request/body.js";
import { encodeQuery } from "../request/query.js";
import { uploadStream } from "../request/upload-stream.js";
import { readFailure } from "../response/read-failure.js";
import { releaserFor } from "../response/release.js";
import { withResponse } from "../response/with-response.js";
import { CALL_RULES } from "./option-rules.js";
import { isSuccess, readSuccess } from "./read-success.js";

/** The full client's own steps. */
export const FULL_STEPS: Steps = {
  check(options, settings) {
    checkCallOptions(options, CALL_RULES);
    if (settings.hasTransport && (options.fetchOptions ?? settings.fetchOptions)) {
      throw new BadInput("option", "fetchOptions are for fetch, and this client has a transport");
    }
  },
  writeBody(options, headers, settings) {
    const { json, form, body } = options;
    if (json !== undefined) {
      return jsonBody(json, options.writeJson ?? settings.writeJson ?? writeJson, headers);
    }
    if (form != null) return formBody(writeForm(options, settings), headers);
    return body == null ? undefined : (rawBody(body, headers) ?? streamedBody(body));
  },
  exchange,
  classify: classifyFailure,
  releaserFor,
};

async function exchange(attempt: Attempt): Promise<AnyResult> {
  const sent = await sendAuthorized(attempt);
  if (!sent.ok) return sent;
  const response = sent.value;
  const read = isSuccess(response.status, attempt) ? readSuccess : readFailure;
  const result = await read(attempt, response);
  if (!result.ok || !attempt.call.options.withResponse) return result;
  return ok(withResponse(result.value, attempt, response));
}

/** A form is written as a query is, but what is wrong with it is no fault of the URL. */
function writeForm({ form, writeQuery }: AnyCallOptions, settings: Settings): string {
  try {
    return encodeQuery(form, writeQuery ?? settings.writeQuery, "form");
  } catch (thrown) {
    throw thrown instanceof BadInput ? new BadInput("body", thrown.message) : thrown;
  }
}

function streamedBody(body: RequestBody): ReadableStream<Uint8Array> {
  if (isForm(body)) {
    throw new BadInput("body", "Use the global FormData in place of the form-data package");
  }
  if (isStream(body) || (typeof body === "object" && Symbol.asyncIterator in body)) {
    return uploadStream(body as ReadableStream<Uint8Array>);
  }
  throw new BadInput("body", "body must be text, bytes, a form or a stream. Send a value as json");
}
