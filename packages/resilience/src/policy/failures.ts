import { isDomainError } from "@turnout/core";

/** How long an error asks its caller to wait, if it says so in a usable way. */
export function retryAfterOf(error: unknown): number | undefined {
  const waitMs = isDomainError(error) ? error.retryAfterMs : undefined;
  return waitMs !== undefined && waitMs >= 0 ? waitMs : undefined;
}

export function isCancellation(error: unknown): boolean {
  return isDomainError(error) && error.kind === "cancelled";
}
