import type {
  AsyncResult,
  AnyResult,
  AwaitableResult,
  CancelledError,
  ErrorOf,
  PolicyContext,
  PolicyRunOptions,
  ValueOf,
} from "@turnout/core";
import { asyncFrom } from "@turnout/core/integration";
import { isCancellation } from "../policy/failures.js";
import { checkOptions, count } from "../policy/option-rules.js";
import { checkOperation } from "../policy/resilience-policy.js";
import { now } from "../state/clock.js";
import { LruMap } from "../state/lru-map.js";
import { Flights, type Flight, type Operation } from "./flights.js";
import { CACHE_RULES, toCacheSettings, type CacheKey, type MemoizeOptions } from "./options.js";

/** A function whose successes are cached. */
export interface Memoized<Input, T, E> {
  /** Gives the cached value, or loads it. `signal` ends this caller's wait. */
  (input: Input, options?: Pick<PolicyRunOptions, "signal">): AsyncResult<T, E>;
  /** Removes an input's cached value, and stops a load in progress from caching its value. */
  invalidate(input: Input): void;
  /** Like `invalidate`, for every input. */
  clear(): void;
}

/**
 * Caches a function's successes. Callers that miss at the same time share one call, whose signal
 * aborts when every caller has cancelled.
 *
 * @example
 * const findUser = memoize((id: string, { signal }) => fetchUser(id, signal), { ttlMs: 5_000 });
 * const user = await findUser("ada");
 */
export function memoize<R extends AwaitableResult, Input extends CacheKey = void>(
  operation: (input: Input, context: PolicyContext) => R,
  options?: MemoizeOptions<Input>,
): Memoized<Input, ValueOf<R>, ErrorOf<R> | CancelledError>;
/** Caches the successes of a function of any input, under the key that `key` gives. */
export function memoize<R extends AwaitableResult, Input>(
  operation: (input: Input, context: PolicyContext) => R,
  options: MemoizeOptions<Input> & { readonly key: (input: Input) => CacheKey },
): Memoized<Input, ValueOf<R>, ErrorOf<R> | CancelledError>;
export function memoize(
  operation: Operation,
  options: MemoizeOptions<unknown> = {},
): Memoized<unknown, unknown, unknown> {
  checkOperation(operation);
  checkOptions("memoize", options, { ...CACHE_RULES, maxEntries: count(1) });
  const { keyOf, ttlMs, staleMs, when, report } = toCacheSettings(options);
  const entries = new LruMap<CacheKey, { result: AnyResult; storedAt: number }>(
    options.maxEntries ?? 1_000,
  );
  const flights = new Flights(operation, load);

  function read(key: CacheKey, maxAgeMs: number): AnyResult | undefined {
    const entry = entries.get(key);
    return entry && now() - entry.storedAt < maxAgeMs ? entry.result : undefined;
  }

  async function load({ key, call, isCurrent }: Flight): Promise<AnyResult> {
    report?.("cache.missed", { key });
    const result = await call();
    if (!isCurrent()) return result;
    if (result.ok) return entries.set(key, { result, storedAt: now() }).result;
    if (isCancellation(result.error)) return result;

    const mayBeStale = await when(result.error);
    if (!isCurrent()) return result;
    const stale = mayBeStale ? read(key, ttlMs + staleMs) : undefined;
    // After a lasting failure, such as "not found", the old value must not come back in an outage.
    if (stale === undefined) entries.delete(key);
    else report?.("cache.stale-served", { key }, result.error);
    return stale ?? result;
  }

  function memoized(input: unknown, options?: PolicyRunOptions) {
    const key = keyOf(input);
    const signal = options?.signal;
    const fresh = signal?.aborted ? undefined : read(key, ttlMs);
    if (fresh) report?.("cache.hit", { key });
    return asyncFrom(fresh ?? flights.join(key, input, signal));
  }

  return Object.assign(memoized, {
    invalidate(input: unknown) {
      const key = keyOf(input);
      entries.delete(key);
      flights.forget(key);
    },
    clear() {
      entries.clear();
      flights.forgetAll();
    },
  });
}
