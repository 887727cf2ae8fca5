import { ok, type DomainError, type Err, type Result } from "@turnout/core";
import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";
import { joinChunks } from "./bytes.js";

/** The most that is read of a body which the caller did not ask for, such as a failure's. */
export const MAX_ERROR_BODY_BYTES = 256 * 1024;

/** Whether HTTP rules out a body, whatever the headers say. */
export function hasNoBody({ call }: Attempt, { status }: Incoming): boolean {
  return status === 204 || status === 205 || status === 304 || call.request.method === "HEAD";
}

/** What `readBytes` would give, when that takes no waiting. */
export function takeBytes(
  attempt: Attempt,
  response: Incoming,
  maxBytes: number,
): Result<Uint8Array> | undefined {
  const bytes = hasNoBody(attempt, response) ? undefined : response.takeWhole?.();
  return bytes && (bytes.length > maxBytes ? tooLarge(attempt, response, maxBytes) : ok(bytes));
}

/** Reads a whole body, and stops as soon as it passes `maxBytes`. */
export async function readBytes(
  attempt: Attempt,
  response: Incoming,
  maxBytes: number,
): Promise<Result<Uint8Array>> {
  if (hasNoBody(attempt, response)) {
    attempt.release();
    return ok(new Uint8Array());
  }
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for (let chunk; (chunk = await response.read());) {
      length += chunk.length;
      if (length > maxBytes) return tooLarge(attempt, response, maxBytes);
      chunks.push(chunk);
    }
  } catch (thrown) {
    return attempt.failInTransport(thrown);
  }
  // An interrupted body can look as if it had ended.
  if (attempt.interruption) return attempt.fail(attempt.interruption);
  attempt.markRead();
  return ok(joinChunks(chunks, length));
}

export function tooLarge(
  attempt: Attempt,
  { status }: Incoming,
  maxBytes: number,
): Err<DomainError> {
  const detail = `The response is larger than ${maxBytes} bytes. Raise maxBodyBytes, or read it with as: "stream"`;
  return attempt.refuseResponse({ reason: "too-large", detail, status });
}
