import { ok, type Result } from "@turnout/core";
import { validate } from "@turnout/core/schema";
import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";
import { withOwnBuffer } from "./bytes.js";
import { charsetOf, decodeStrictly } from "./charset.js";
import { misfitOf } from "./misfit.js";
import { MAX_ERROR_BODY_BYTES, readBytes, takeBytes } from "./read-bytes.js";

/** The whole body of a success as JSON, text, bytes or nothing, checked by the call's schema. */
export async function readValue(attempt: Attempt, response: Incoming): Promise<Result<unknown>> {
  const { settings, options } = attempt.call;
  const { as = "json", schema, optional, maxBodyBytes = settings.maxBodyBytes } = options;
  // The body of a redirect is a note for people.
  if (as === "none" || (as === "json" && response.status >= 300)) {
    // Reading a short body to its end keeps the connection for the next call. A long or broken
    // one does not undo the success, and a timeout or an abort has already settled the attempt.
    void (await readBytes(attempt, response, MAX_ERROR_BODY_BYTES));
    return ok(undefined);
  }

  const bytes =
    takeBytes(attempt, response, maxBodyBytes) ??
    (await readBytes(attempt, response, maxBodyBytes));
  if (!bytes.ok) return bytes;
  const body =
    as === "bytes" ? ok(withOwnBuffer(bytes.value)) : readText(attempt, response, bytes.value);
  if (!body.ok || !schema || (optional && body.value == null)) return body;

  const checked = await validate(schema, body.value);
  return checked.ok
    ? checked
    : attempt.refuseResponse(misfitOf(response, body.value, checked.error));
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
