import { ok, type AwaitableResult } from "@turnout/core";
import { reply, type Reply, type ReplyHeaders, type RouteRequest } from "@turnout/core/http";
import { checkOptions, trySync, writeJson, type OptionRule } from "@turnout/core/integration";
import { afterOk } from "../../eventually.js";
import type { AnyCaller } from "../access.js";
import type { RequestContext } from "../request-context.js";
import type { Caching } from "./http-cache.js";

/** The limits of an output cache. Past either, the least recently used replies are evicted. */
export interface OutputCacheOptions {
  /** The most replies to cache. Default: 1,000. */
  readonly maxEntries?: number | undefined;
  /** The most UTF-8 bytes to cache in total. A larger reply is not cached. Default: 16 MiB. */
  readonly maxBytes?: number | undefined;
}

interface Entry {
  /** Text, so that nothing that holds the value can change what later callers get. */
  readonly text: string;
  readonly headers: ReplyHeaders;
  readonly storedAt: number;
  readonly bytes: number;
}

const BOUND: OptionRule = [
  (bound: number) => Number.isSafeInteger(bound) && bound >= 1,
  "a whole number from 1 up",
  RangeError,
];

/** Replies kept in memory, so that their handlers need not run. */
export class OutputCache {
  readonly #maxEntries: number;
  readonly #maxBytes: number;
  /** In the order of their last use. */
  readonly #entries = new Map<string, Entry>();
  #bytes = 0;
  #generation = 0;

  constructor(options: OutputCacheOptions) {
    checkOptions(options, { maxEntries: BOUND, maxBytes: BOUND }, "outputCache");
    this.#maxEntries = options.maxEntries ?? 1000;
    this.#maxBytes = options.maxBytes ?? 16 * 1024 * 1024;
  }

  /** The kept reply, or what `produce` gives, which is kept unless it turns out to be personal. */
  serve(
    context: RequestContext<AnyCaller | undefined>,
    { maxAgeMs, vary }: Caching,
    produce: () => AwaitableResult<Reply>,
    isPersonal: () => boolean,
  ): AwaitableResult<Reply> {
    const key = trySync(() => keyOf(context, vary)).unwrapOr(undefined);
    // A caller that JSON cannot hold has no cache key, so the cache is skipped.
    if (key === undefined) return produce();
    const kept = this.#take(key, maxAgeMs);
    if (kept) return ok(kept);

    const generation = this.#generation;
    return afterOk(produce(), (given) => {
      // What was read while a write was under way may be out of date already.
      const isCurrent = generation === this.#generation && maxAgeMs > 0;
      if (isCurrent && !isPersonal() && isStorable(given)) this.#keep(key, given);
      return ok(given);
    });
  }

  clear(): void {
    this.#entries.clear();
    this.#bytes = 0;
    this.#generation++;
  }

  #take(key: string, maxAgeMs: number): Reply | undefined {
    const entry = this.#entries.get(key);
    if (entry === undefined) return undefined;
    this.#remove(key);
    const ageMs = performance.now() - entry.storedAt;
    if (ageMs >= maxAgeMs) return undefined;

    this.#add(key, entry);
    // With Age, the time spent here counts against the time that the caller may keep it.
    const headers = { ...entry.headers, age: String(Math.floor(ageMs / 1000)) };
    return reply<unknown>(JSON.parse(entry.text), { status: 200, headers });
  }

  #keep(key: string, { value, headers }: Reply): void {
    const text = writeJson(value);
    const bytes = new TextEncoder().encode(key + text).length;
    if (bytes > this.#maxBytes) return;
    this.#remove(key);
    this.#add(key, { text, headers, storedAt: performance.now(), bytes });
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= this.#maxEntries && this.#bytes <= this.#maxBytes) break;
      this.#remove(oldest);
    }
  }

  #add(key: string, entry: Entry): void {
    this.#entries.set(key, entry);
    this.#bytes += entry.bytes;
  }

  #remove(key: string): void {
    this.#bytes -= this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }
}

/** Everything that a handler is given. The host is there because it often selects the tenant. */
function keyOf(
  { endpoint, caller, request }: RequestContext<AnyCaller | undefined>,
  vary: readonly string[],
): string {
  const values = vary.map((name) => request.headers[name]);
  // The id and the roles may be getters, which the caller's own JSON would leave out.
  return JSON.stringify([
    endpoint.name,
    caller?.id,
    caller?.roles,
    caller,
    hostsOf(request),
    request.url,
    values,
  ]);
}

/** HTTP/2 has no `Host` header, and a web `Request` need name its host only in its URL. */
function hostsOf({ headers, native }: RouteRequest): unknown[] {
  return [headers.host, headers[":authority"], (native as { url?: unknown } | undefined)?.url];
}

/** Only JSON is kept. A reply that sets a cookie, or has caching rules of its own, is left to those. */
function isStorable({ as, status, value, headers }: Reply): boolean {
  const hasOwnRules = ["set-cookie", "cache-control", "vary"].some((name) => name in headers);
  return as === "json" && status === 200 && value !== undefined && !hasOwnRules;
}
