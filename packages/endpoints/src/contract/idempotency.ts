import { IdempotencyInProgressError, IdempotencyKeyReusedError } from "@turnout/core";

export const KEY_HEADER = "idempotency-key";

export const MAX_KEY_LENGTH = 255;

/** What an endpoint that has `idempotencyKey` can fail with, beside its own errors. */
export const KEY_ERRORS = [IdempotencyInProgressError, IdempotencyKeyReusedError];

/** An endpoint that takes an `Idempotency-Key`. */
export interface Keyed {
  readonly idempotencyKey: true | "optional";
}
