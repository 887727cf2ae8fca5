import type { CancelledError, RateLimitedError } from "@turnout/core";
import type { ReportingOptions } from "../policy/events.js";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { expectResult } from "../policy/strategy.js";
import { createLimiter } from "./limiter.js";

/** The options of `rateLimit`. */
export interface RateLimitOptions extends ReportingOptions {
  /** How many runs to admit in any span of `windowMs`. */
  readonly limit: number;
  /** The length of the sliding window. */
  readonly windowMs: number;
  /** Whether each `key` has a limit of its own. Runs without a key share one. Default: `true`. */
  readonly perKey?: boolean | undefined;
  /** How many keys to keep in memory. The least recently used starts afresh. Default: 10,000. */
  readonly maxKeys?: number | undefined;
}

/**
 * Admits `limit` runs in any span of `windowMs`, and refuses the rest with a `RateLimitedError`
 * whose `retryAfterMs` is the time until the next would be admitted.
 *
 * @example
 * const logins = rateLimit({ limit: 5, windowMs: 60_000 });
 * const session = await logins.run(() => logIn(user, password), { key: user });
 */
export function rateLimit(
  options: RateLimitOptions,
): ResiliencePolicy<RateLimitedError | CancelledError> {
  const { keyOf, admitLocally, refuse } = createLimiter(options);

  return toPolicy((next) => (scope) => {
    const key = keyOf(scope);
    const waitMs = admitLocally(key);
    return waitMs === 0 ? next(scope).then(expectResult) : Promise.resolve(refuse(key, waitMs));
  });
}
