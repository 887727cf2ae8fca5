import { isDomainError, isTransient } from "@turnout/core";

/** Tests an error. It may return a promise, which is awaited. */
export type ErrorPredicate = (error: unknown) => boolean | PromiseLike<boolean>;

/**
 * Whether another call may do better: after a transient error, or another service's 500, 502, a CDN's
 * 52x, or a 403 that says how long to wait, which is GitHub's rate limit. A 501 will never work.
 */
export function isRetryable(error: unknown): boolean {
  if (isTransient(error)) return true;
  // By its code, since importing HttpStatusError would put the problem reader in every bundle.
  if (!isDomainError(error) || error.code !== "Http.Status") return false;
  const { status = 0 } = Object(error.data) as { status?: number };
  if (status === 403) return error.retryAfterMs !== undefined;
  return status === 500 || status === 502 || (status >= 520 && status <= 530);
}

/** How long an error asks its caller to wait, if it says so in a usable way. */
export function retryAfterOf(error: unknown): number | undefined {
  const waitMs = isDomainError(error) ? error.retryAfterMs : undefined;
  return waitMs !== undefined && waitMs >= 0 ? waitMs : undefined;
}

/**
 * How long to wait when an error says that a request with the same idempotency key is still
 * running. A call that does not declare that error gets it as an `HttpStatusError`.
 */
export function inProgressWaitOf(error: unknown): number | undefined {
  if (!isDomainError(error)) return undefined;
  const { code } =
    error.code === "Http.Status" ? (error.data as { problem: { code?: string } }).problem : error;
  return code === "Idempotency.InProgress" ? error.retryAfterMs || 1_000 : undefined;
}

/** A keyed write that is still in progress will have an answer to replay. */
export function isRetryableOrInProgress(error: unknown): boolean {
  return isRetryable(error) || inProgressWaitOf(error) !== undefined;
}

export function isCancellation(error: unknown): boolean {
  return isDomainError(error) && error.kind === "cancelled";
}
