import { KEY_HEADER } from "../contract/idempotency.js";
import { withDefault } from "./write-request.js";

/** 128 random bits. `crypto.randomUUID` is missing on pages that are not served over HTTPS. */
export function newIdempotencyKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** A key that the caller put in `headers` stays. */
export function withIdempotencyKey(
  headers: Record<string, string> | undefined,
  key = newIdempotencyKey(),
): Record<string, string> {
  return withDefault(headers, KEY_HEADER, key);
}
