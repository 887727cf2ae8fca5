import { err, RateLimitedError, type AnyResult } from "@turnout/core";
import {
  LIMIT_EVENTS,
  REPORTING_RULES,
  reporter,
  type Report,
  type ReportingOptions,
} from "../policy/events.js";
import { checkOptions, count, delay, flag, period } from "../policy/option-rules.js";
import type { Scope } from "../policy/scope.js";
import { DEFAULT_MAX_KEYS } from "../state/lru-map.js";

/** The options of `rateLimit`. */
export interface RateLimitOptions extends ReportingOptions {
  /** How many runs to admit in any span of `windowMs`. */
  readonly limit: number;
  /** The length of the sliding window. */
  readonly windowMs: number;
  /**
   * How long a run may wait for its turn, in order of arrival. When one run gets a `Retry-After`,
   * every run that may wait also waits that long. Default: 0, no waiting.
   */
  readonly maxWaitMs?: number | undefined;
  /** How many runs of one key may be waiting. It needs `maxWaitMs`. Default: 1,000. */
  readonly maxQueue?: number | undefined;
  /** Whether each `key` has a limit of its own. Runs without a key share one. Default: `true`. */
  readonly perKey?: boolean | undefined;
  /** How many keys to keep in memory. The least recently used is reset. Default: 10,000. */
  readonly maxKeys?: number | undefined;
}

/** The options, checked and with their defaults. */
export interface LimitSettings {
  readonly limit: number;
  readonly windowMs: number;
  readonly maxWaitMs: number;
  readonly maxQueue: number;
  readonly maxKeys: number;
  readonly keyOf: (scope: Scope) => string | undefined;
  readonly report: Report<typeof LIMIT_EVENTS> | undefined;
  readonly refuse: (key: string | undefined, waitMs: number) => AnyResult;
}

export function toLimitSettings(options: RateLimitOptions): LimitSettings {
  check(options);
  const { limit, windowMs, perKey = true } = options;
  const report = reporter(LIMIT_EVENTS, options, "rateLimit");
  return {
    limit,
    windowMs,
    maxWaitMs: options.maxWaitMs ?? 0,
    maxQueue: options.maxQueue ?? 1_000,
    maxKeys: options.maxKeys ?? DEFAULT_MAX_KEYS,
    report,
    keyOf: (scope) => (perKey ? scope.run.key : undefined),
    refuse(key, waitMs) {
      const retryAfterMs = Math.ceil(waitMs);
      // HTTP callers see the message and data of a 429, so the key and the limit stay out of them.
      const error = new RateLimitedError(undefined, { retryAfterMs });
      report?.("rate-limit.rejected", { key, limit, windowMs, retryAfterMs }, error);
      return err(error);
    },
  };
}

function check(options: RateLimitOptions): void {
  const rules = {
    limit: count(1),
    windowMs: period(1),
    maxWaitMs: delay(0),
    maxQueue: count(0),
    perKey: flag,
    maxKeys: count(1),
    ...REPORTING_RULES,
  };
  checkOptions("rateLimit", options, rules, ["limit", "windowMs"]);
  if (options.maxQueue !== undefined && options.maxWaitMs === undefined) {
    throw new TypeError("rateLimit: maxQueue needs maxWaitMs, without which no run waits");
  }
}
