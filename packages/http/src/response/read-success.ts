import { none, ok, some, type AnyResult, type Result } from "@turnout/core";
import { validate } from "@turnout/core/schema";
import type { Attempt } from "../call/attempt.js";
import type { Call } from "../call/prepare.js";
import type { Incoming } from "../transport/transport.js";
import { withOwnBuffer } from "./bytes.js";
import { charsetOf, decodeStrictly } from "./charset.js";
import { readEvents } from "./events.js";
import { misfitOf } from "./misfit.js";
import { MAX_ERROR_BODY_BYTES, readBytes, takeBytes } from "./read-bytes.js";
import { toResponse, toStream } from "./stream.js";

/** Only a caller who sees the status, and expects no schema, can tell a 3xx from a value. */
export function isSuccess(status: number, { options, redirect }: Call): boolean {
  if (status < 300) return status >= 200;
  const seesStatus = options.as === "response" || (options.withResponse && !options.schema);
  return Boolean(seesStatus) && (status === 304 || (status < 400 && redirect === "manual"));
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
  if (as === "events") return readEvents(attempt, response, maxBodyBytes).andThen(present);
  if (as === "stream") return present(toStream(attempt, response, options.maxBodyBytes));
  if (as === "response") return present(toResponse(attempt, response));
  // The body of a redirect is a note for people.
  if (as === "none" || (as === "json" && response.status >= 300)) {
    // Reading a short body to its end keeps the connection for the next call. A long or broken
    // one does not undo the success, and a timeout or an abort has already settled the attempt.
    void (await readBytes(attempt, response, MAX_ERROR_BODY_BYTES));
    return present(undefined);
  }

  const bytes =
    takeBytes(attempt, response, maxBodyBytes) ??
    (await readBytes(attempt, response, maxBodyBytes));
  if (!bytes.ok) return bytes;
  const body =
    as === "bytes" ? ok(withOwnBuffer(bytes.value)) : readText(attempt, response, bytes.value);
  if (!body.ok) return body;
  if (optional && body.value == null) return ok(none);

  const checked = schema ? await validate(schema, body.value) : ok(body.value);
  if (!checked.ok) return attempt.refuseResponse(misfitOf(response, body.value, checked.error));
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
