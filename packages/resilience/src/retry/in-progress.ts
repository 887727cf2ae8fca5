import { isDomainError } from "@turnout/core";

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
