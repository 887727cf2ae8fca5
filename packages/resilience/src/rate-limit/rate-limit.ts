import type { CancelledError, RateLimitedError } from "@turnout/core";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { localGate } from "./gate.js";
import { limiter } from "./limiter.js";
import { toLimitSettings, type RateLimitOptions } from "./options.js";

/**
 * Admits `limit` runs in any span of `windowMs`. The rest wait their turn for up to `maxWaitMs`, or
 * get a `RateLimitedError` whose `retryAfterMs` is the time until another could be admitted.
 *
 * @example
 * const logins = rateLimit({ limit: 5, windowMs: 60_000 });
 * const session = await logins.run(() => logIn(user, password), { key: user });
 */
export function rateLimit(
  options: RateLimitOptions,
): ResiliencePolicy<RateLimitedError | CancelledError> {
  const settings = toLimitSettings(options);
  return toPolicy(limiter(settings, localGate(settings)));
}
