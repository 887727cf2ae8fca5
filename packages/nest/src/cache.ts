// No handler runs on a hit of Nest's `CacheInterceptor`, so only the cache can say that a value came
// from a result. The app's key holds the bare value, as any other process expects, and a second key
// holds the rest of the reply.
import { createHash } from "node:crypto";
import type { ExecutionContext } from "@nestjs/common";
import { reply, type Reply } from "@turnout/core/http";
import { exchanges, type Exchange } from "./exchange.js";
import { isBare } from "./success.js";
import { wrapMethod } from "./wrap-method.js";

interface Cache {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown, ...ttl: number[]): Promise<unknown>;
}

interface CacheInterceptor {
  readonly cacheManager: Cache;
  trackBy(context: unknown): unknown;
}

interface Head extends Pick<Reply, "status" | "headers"> {
  /** Of the value that it belongs to, which the app or an older version may since have replaced. */
  readonly digest: string;
}

/** A prefix, since a caller chooses how the URL in a key ends. */
const HEAD = "turnout:reply/1:";

/** The class is found by name, since @nestjs/cache-manager need not be installed. */
export function cacheRepliesIn(interceptor: object | null | undefined): void {
  if (!interceptor) return;
  const isDeclarer =
    Object.hasOwn(interceptor, "trackBy") && interceptor.constructor.name === "CacheInterceptor";
  if (!isDeclarer) return cacheRepliesIn(Object.getPrototypeOf(interceptor) as object | null);

  wrapMethod(interceptor, "intercept", (intercept) => {
    return function (context, next) {
      const exchange = exchanges.get((context as ExecutionContext).getArgByIndex(0));
      if (!exchange?.settings.responder) return intercept.call(this, context, next);
      // Nest chooses the key and the TTL, and uses them on this cache in place of its own.
      const own = this as CacheInterceptor;
      const forRequest: unknown = Object.create(own, {
        cacheManager: { value: withHeads(own.cacheManager, exchange) },
        trackBy: { value: own.trackBy.bind(own) },
      });
      return intercept.call(forRequest, context, next);
    };
  });
}

function withHeads(cache: Cache, exchange: Exchange): Cache {
  return {
    async get(key) {
      const [value, stored] = await Promise.all([cache.get(key), cache.get(HEAD + key)]);
      const head = stored as Head | null | undefined;
      if (head && head.digest === digestOf(value)) exchange.pending = reply(undefined, head);
      return value;
    },
    async set(key, value, ...ttl) {
      const { pending, settings } = exchange;
      const isAsNestSends =
        !pending ||
        (typeof value === "object" && isBare(pending) && !settings.options.successStatus);
      // Nest takes null and undefined for a miss.
      if (isAsNestSends || value === undefined || value === null)
        return cache.set(key, value, ...ttl);
      const headers = { ...pending.headers };
      // A cookie is for one caller.
      delete headers["set-cookie"];
      const head: Head = { status: pending.status, headers, digest: digestOf(value) };
      return Promise.all([cache.set(HEAD + key, head, ...ttl), cache.set(key, value, ...ttl)]);
    },
  };
}

function digestOf(value: unknown): string {
  return createHash("sha256")
    .update(JSON.stringify([value]))
    .digest("base64url");
}
