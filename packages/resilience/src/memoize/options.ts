import { isThenable } from "@turnout/core/integration";
import {
  CACHE_EVENTS,
  REPORTING_RULES,
  reporter,
  type Report,
  type ReportingOptions,
} from "../policy/events.js";
import { isRetryable, type ErrorPredicate } from "../policy/failures.js";
import { callback, period } from "../policy/option-rules.js";

/** An input that can be its own cache key. */
export type CacheKey = string | number | bigint | boolean | null | undefined | void;

/** The options of `memoize`. */
export interface MemoizeOptions<Input = never> extends ReportingOptions {
  /** Returns an input's cache key. Required unless the input is a primitive. */
  readonly key?: ((input: Input) => CacheKey) | undefined;
  /** How long a cached value stays fresh. Default: 60,000. */
  readonly ttlMs?: number | undefined;
  /** How long after `ttlMs` a stale value may be returned in place of an error. Default: 0. */
  readonly staleMs?: number | undefined;
  /** Which errors a stale value replaces. Default: transient errors, and HTTP 500, 502 and 52x. */
  readonly when?: ErrorPredicate | undefined;
  /** How many values to cache. The least recently used is evicted first. Default: 1,000. */
  readonly maxEntries?: number | undefined;
}

/** The options that mean the same in memory and on Redis, with their defaults. */
export interface CacheSettings {
  readonly keyOf: (input: unknown) => CacheKey;
  readonly ttlMs: number;
  readonly staleMs: number;
  readonly when: ErrorPredicate;
  readonly report: Report<typeof CACHE_EVENTS> | undefined;
}

export const CACHE_RULES = {
  key: callback,
  ttlMs: period(0),
  staleMs: period(0),
  when: callback,
  ...REPORTING_RULES,
};

export function toCacheSettings(options: MemoizeOptions<unknown>): CacheSettings {
  const { key, ttlMs = 60_000, staleMs = 0, when = isRetryable } = options;
  const keyOf = (input: unknown) => expectKey(key ? key(input) : input);
  return { keyOf, ttlMs, staleMs, when, report: reporter(CACHE_EVENTS, options, "memoize") };
}

function expectKey(key: unknown): CacheKey {
  if (Object(key) !== key && typeof key !== "symbol") return key as CacheKey;
  if (isThenable(key)) throw new TypeError("memoize cannot use a promise as a key: await it first");
  throw new TypeError(
    `memoize cannot use a value of type ${typeof key} as a key: give it a key option that returns a string or a number`,
  );
}
