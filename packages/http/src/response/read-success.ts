import { none, ok, some, type AnyResult, type Result, type ValidationError } from "@turnout/core";
import { validate } from "@turnout/core/schema";
import type { Attempt } from "../call/attempt.js";
import type { CallOptions } from "../client/call-options.js";
import type { Incoming } from "../transport/transport.js";
import { withOwnBuffer } from "./bytes.js";
import { charsetOf, decodeStrictly } from "./charset.js";
import { MAX_ERROR_BODY_BYTES, readBytes } from "./read-bytes.js";
import { toResponse, toStream } from "./stream.js";

const MAX_ISSUES = 100;

/** Only a caller who gets the `Response` can tell "not modified" from a value. */
export function isSuccess(status: number, { as }: CallOptions): boolean {
  return (status >= 200 && status < 300) || (status === 304 && as === "response");
}

/** The value of a successful response, in the form that the call asked for. */
export async function readSuccess(attempt: Attempt, response: Incoming): Promise<AnyResult> {
  const { settings, options } = attempt.call;
  const { as = "json", schema, optional, maxBodyBytes = settings.maxBodyBytes } = options;
  const present = (value: unknown) => ok(optional ? some(value) : value);

  if (optional && response.status === 204) {
    attempt.release();
    return ok(none);
  }
  if (as === "stream") return present(toStream(attempt, response));
  if (as === "response") return present(toResponse(attempt, response));
  if (as === "none") {
    // Reading a short body to its end keeps the connection for the next call. A long or broken
    // one does not undo the success, and a timeout or an abort has already settled the attempt.
    void (await readBytes(attempt, response, MAX_ERROR_BODY_BYTES));
    return present(undefined);
  }

  const bytes = await readBytes(attempt, response, maxBodyBytes);
  if (!bytes.ok) return bytes;
  const body =
    as === "bytes" ? ok(withOwnBuffer(bytes.value)) : readText(attempt, response, bytes.value);
  if (!body.ok) return body;
  if (optional && body.value == null) return ok(none);

  const checked = schema ? await validate(schema, body.value) : ok(body.value);
  if (!checked.ok) return refuseValue(attempt, response, body.value, checked.error);
  return optional && checked.value == null ? ok(none) : present(checked.value);
}

function readText(attempt: Attempt, response: Incoming, bytes: Uint8Array): Result<unknown> {
  const charset = charsetOf(bytes, response.header("content-type"));
  const text = decodeStrictly(bytes, charset);
  if (text === undefined) {
    const detail = `The response is not valid ${charset} text. Have the server declare its charset, or read it with as: "bytes"`;
    return attempt.refuseResponse({ reason: "charset", detail, status: response.status });
  }
  return attempt.call.options.as === "text" ? ok(text) : parseJson(attempt, response, text);
}

/** The content type is not asked, since many servers label their JSON wrongly. */
function parseJson(attempt: Attempt, response: Incoming, text: string): Result<unknown> {
  const { readJson = attempt.call.settings.readJson } = attempt.call.options;
  if (text.trim() === "") return ok(undefined);
  try {
    return ok(readJson(text));
  } catch {
    // The parser's error is left behind: it quotes the body, which may hold a secret.
    const { status } = response;
    const type = response.header("content-type")?.split(";")[0] ?? "none";
    if (
      /^\s*<(!doctype html|html|head|body)/i.test(text) ||
      (/html/i.test(type) && /^\s*</.test(text))
    ) {
      const detail =
        "Expected JSON but got an HTML page. Check the URL, and whether a proxy or a login page answered";
      return attempt.refuseResponse({ reason: "html", detail, status });
    }
    const detail = `The response is not valid JSON (content type: ${type}). If it is not meant to be, read it with as: "text"`;
    return attempt.refuseResponse({ reason: "json", detail, status });
  }
}

function refuseValue(
  attempt: Attempt,
  { status }: Incoming,
  body: unknown,
  { message, issues }: ValidationError,
): AnyResult {
  if (body === undefined) {
    const detail =
      "The response has no body, and the schema needs one. If that is normal, set optional: true";
    return attempt.refuseResponse({ reason: "empty", detail, status });
  }
  const detail = `The response does not fit the schema: ${message}`;
  return attempt.refuseResponse({
    reason: "schema",
    detail,
    status,
    issues: issues.slice(0, MAX_ISSUES),
  });
}
