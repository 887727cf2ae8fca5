import { err, RateLimitedError, type AnyResult } from "@turnout/core";
import { REPORTING_RULES, reporter } from "../policy/events.js";
import { checkOptions, count, flag, period } from "../policy/option-rules.js";
import type { Scope } from "../policy/scope.js";
import { now } from "../state/clock.js";
import { DEFAULT_MAX_KEYS, LruMap } from "../state/lru-map.js";
import type { RateLimitOptions } from "./rate-limit.js";
import { SlidingWindow } from "./sliding-window.js";

/** The parts of a rate limit that are the same in memory and on Redis. */
export interface Limiter {
  readonly keyOf: (scope: Scope) => string | undefined;
  /** Asks this process's own windows. Gives 0 for an admitted call, or else the time to wait. */
  readonly admitLocally: (key: string | undefined) => number;
  readonly refuse: (key: string | undefined, waitMs: number) => AnyResult;
}

export function createLimiter(options: RateLimitOptions): Limiter {
  checkOptions(
    "rateLimit",
    options,
    { limit: count(1), windowMs: period(1), perKey: flag, maxKeys: count(1), ...REPORTING_RULES },
    ["limit", "windowMs"],
  );
  const { limit, windowMs, perKey = true, maxKeys = DEFAULT_MAX_KEYS } = options;
  const report = reporter(options, "rateLimit");
  const windows = new LruMap<string | undefined, SlidingWindow>(maxKeys);

  return {
    keyOf: (scope) => (perKey ? scope.run.key : undefined),

    admitLocally(key) {
      const window = windows.get(key) ?? windows.set(key, new SlidingWindow());
      return window.admit(now(), limit, windowMs);
    },

    refuse(key, waitMs) {
      const retryAfterMs = Math.ceil(waitMs);
      // HTTP callers see the message and data of a 429, so the key and the limit stay out of them.
      const error = new RateLimitedError(undefined, { retryAfterMs });
      report?.("rate-limit.rejected", { key, limit, windowMs, retryAfterMs }, error);
      return err(error);
    },
  };
}
