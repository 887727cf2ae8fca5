import { ok, type DomainError, type Err, type Result } from "@turnout/core";
import type { Attempt } from "../call/attempt.js";
import type { Incoming } from "../transport/transport.js";
import { joinChunks } from "./bytes.js";

/** The most that is read of a body which the caller did not ask for, such as a failure's. */
export const MAX_ERROR_BODY_BYTES = 256 * 1024;

/** Well below the timeouts that policies have, which would turn a 400 into something to retry. */
const MAX_ERROR_BODY_WAIT_MS = 2000;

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

/** When a failure's body is too large, stalls or breaks off, its status is still worth having. */
export function readErrorBody(
  attempt: Attempt,
  response: Incoming,
): Promise<Result<Uint8Array> | undefined> {
  // A timeout says as much as a 5xx does, but would have a 4xx retried, so that wait ends before it.
  const leftMs = response.status < 500 ? (attempt.deadline - performance.now()) * 0.8 : Infinity;
  const waitMs = Math.max(0, Math.min(leftMs, MAX_ERROR_BODY_WAIT_MS));
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), waitMs);
    readBytes(attempt, response, MAX_ERROR_BODY_BYTES).then((bytes) => {
      clearTimeout(timer);
      resolve(bytes);
    }, reject);
  });
}

export function tooLarge(
  attempt: Attempt,
  { status }: Incoming,
  maxBytes: number,
): Err<DomainError> {
  const detail = `The response is larger than ${maxBytes} bytes. Raise maxBodyBytes, or read it with as: "stream"`;
  return attempt.refuseResponse({ reason: "too-large", detail, status });
}
