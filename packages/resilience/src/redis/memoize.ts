import { randomUUID } from "node:crypto";
import type {
  AsyncResult,
  AnyResult,
  Err,
  None,
  PolicyRunOptions,
  Some,
  UnavailableError,
} from "@turnout/core";
import { validateStored, asyncFrom, resultFromJSON, trySync } from "@turnout/core/integration";
import type { StandardSchema } from "@turnout/core/schema";
import { Flights, type Flight, type Operation } from "../memoize/flights.js";
import {
  CACHE_RULES,
  toCacheSettings,
  type CacheKey,
  type MemoizeOptions,
} from "../memoize/options.js";
import { isCancellation } from "../policy/failures.js";
import { checkOptions, rule } from "../policy/option-rules.js";
import { checkOperation } from "../policy/resilience-policy.js";
import { CACHE } from "./cache-script.js";
import type { Connection } from "./connection.js";
import { keysOf } from "./keys.js";

/** What is left of a type once it has been stored. Of most classes that is their data alone. */
type Stored<T> = T extends CacheKey | None | Date
  ? T
  : T extends Some<infer Value>
    ? Some<Stored<Value>>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? ReadonlyMap<Stored<Key>, Stored<Value>>
      : T extends ReadonlySet<infer Value>
        ? ReadonlySet<Stored<Value>>
        : T extends (...args: never) => unknown
          ? never
          : T extends object
            ? { [Key in keyof T]: Stored<T[Key]> }
            : T;

/** The options of a shared `memoize`. A value that storing would change, such as a `URL`, needs a `schema`. */
export type SharedMemoizeOptions<Input, T> = Omit<MemoizeOptions<Input>, "maxEntries"> & {
  /** Functions of the same name share their values. */
  readonly name: string;
  /** Parses a value read from Redis. An invalid value is a cache miss. Default: no validation. */
  readonly schema?: StandardSchema<unknown, T> | undefined;
} & ([T] extends [Stored<T>] ? unknown : { readonly schema: StandardSchema<unknown, T> });

/** A function whose successes are cached in Redis. */
export interface SharedMemoized<Input, T, E> {
  /** Gives the cached value, or loads it. `signal` ends this caller's wait. */
  (input: Input, options?: Pick<PolicyRunOptions, "signal">): AsyncResult<T, E>;
  /** Removes an input's cached value in every process, and stops running loads from caching it. */
  invalidate(input: Input): AsyncResult<void, UnavailableError>;
}

const schemaRule = rule("a Standard Schema", (value) => "~standard" in Object(value));

export function sharedMemoize(
  connection: Connection,
  operation: Operation,
  options: SharedMemoizeOptions<unknown, unknown>,
): SharedMemoized<unknown, unknown, unknown> {
  checkOperation(operation);
  checkOptions("memoize", options, { ...CACHE_RULES, schema: schemaRule });
  const { keyOf, ttlMs, staleMs, when, report } = toCacheSettings(options);
  const { name, schema } = options;
  const { prefix, refusesWhenDown } = connection.settings;
  const redisKey = keysOf(prefix, "cache", name);
  const keepMs = Math.ceil(ttlMs + staleMs);
  const flights = new Flights(operation, load);

  const ask = (key: CacheKey, ...args: (string | number)[]) =>
    connection.ask(CACHE, redisKey(toText(key)), args);

  async function load(flight: Flight, maxAgeMs = ttlMs): Promise<AnyResult> {
    const { key, call, isCurrent } = flight;
    const reply = await ask(key, "read", maxAgeMs, randomUUID());
    if (!reply.ok) return refusesWhenDown ? reply : call();

    const [answer, payload = ""] = reply.value;
    if (answer === "found") {
      const cached = await decode(key, payload);
      if (cached) report?.("cache.hit", { key });
      return cached ?? load(flight, 0);
    }
    report?.("cache.missed", { key });
    const result = await call();
    if (!isCurrent()) return result;
    return result.ok ? store(key, payload, result) : recover(key, payload, result);
  }

  async function store(key: CacheKey, claim: string, result: AnyResult): Promise<AnyResult> {
    const json = trySync(() => JSON.stringify(result));
    // A value that could not be stored is still the caller's answer.
    if (json.ok) void (await ask(key, "write", claim, json.value, keepMs));
    else report?.("cache.unstorable", { key }, json.error);
    return result;
  }

  async function recover(key: CacheKey, claim: string, failure: Err<unknown>) {
    const { error } = failure;
    if (isCancellation(error)) return failure;
    if (!(await when(error))) {
      void (await ask(key, "drop", claim));
      return failure;
    }
    if (staleMs === 0) return failure;
    const [, json] = (await ask(key, "peek", keepMs)).unwrapOr([]);
    const stale = json === undefined ? undefined : await decode(key, json);
    if (stale) report?.("cache.stale-served", { key }, error);
    return stale ?? failure;
  }

  async function decode(key: CacheKey, json: string): Promise<AnyResult | undefined> {
    const stored = resultFromJSON(json);
    const result = schema
      ? await stored.toAsync().andThen((value) => validateStored(schema, value))
      : stored;
    if (result.ok) return result;
    report?.("cache.unreadable", { key }, result.error);
    return undefined;
  }

  const memoized = (input: unknown, options?: PolicyRunOptions) =>
    asyncFrom(flights.join(keyOf(input), input, options?.signal));

  return Object.assign(memoized, {
    invalidate(input: unknown) {
      const key = keyOf(input);
      flights.forget(key);
      const reply = connection.insist(CACHE, redisKey(toText(key)), ["invalidate"]);
      return asyncFrom(reply).map(() => {});
    },
  });
}

/** The type in front keeps `1` and `"1"` apart, as they are in memory. */
function toText(key: CacheKey): string | undefined {
  return key === undefined ? undefined : `${typeof key}.${String(key)}`;
}
