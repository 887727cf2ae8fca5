// No handler runs on a hit of Nest's `CacheInterceptor`, so only the cache can say that a value came
// from a result. The app's key holds the bare value, as any other process expects, and a second key
// holds the reply's status and headers.
import { hash } from "node:crypto";
import { StreamableFile, type ExecutionContext, type NestInterceptor } from "@nestjs/common";
import { reply, type Reply } from "@turnout/core/http";
import { concatMap } from "rxjs";
import type { Exchange } from "./exchange.js";
import { log, placeOf } from "./log.js";
import { isBare } from "./success.js";

/** Known by its members, since @nestjs/cache-manager need not be installed. */
interface CacheInterceptor {
  readonly cacheManager: {
    get(key: string): Promise<Head | null | undefined>;
    set(key: string, head: Head, ttl: unknown): Promise<unknown>;
  };
  trackBy(context: ExecutionContext): string | undefined | Promise<string | undefined>;
}

interface Head extends Pick<Reply, "status" | "headers"> {
  /** Of the value that it belongs to, which the app or an older version may since have replaced. */
  readonly digest: string;
}

/** A prefix, since a caller chooses how the URL in a key ends. */
const HEAD = "turnout:reply/1:";

/** Puts an interceptor around each cache, which stores a miss's reply and restores it on a hit. */
export function withReplyCache(all: NestInterceptor[], exchange: Exchange): NestInterceptor[] {
  if (exchange.settings.delegator || exchange.isEventStream) return all;
  return all.flatMap((one) =>
    "trackBy" in one && "cacheManager" in one
      ? [replyCache(one as CacheInterceptor, exchange), one]
      : one,
  );
}

function replyCache(cache: CacheInterceptor, exchange: Exchange): NestInterceptor {
  async function storeOrRestore(key: string, value: unknown, context: ExecutionContext) {
    const { pending, settings } = exchange;
    const digest = () => hash("sha256", JSON.stringify(value), "base64url");
    if (!pending) {
      const head = await cache.cacheManager.get(key);
      if (head && head.digest === digest()) exchange.pending = reply(undefined, head);
    } else if (typeof value !== "object" || !isBare(pending) || settings.options.successStatus) {
      const headers = { ...pending.headers };
      // A cookie is for one caller.
      delete headers["set-cookie"];
      const ttl = ttlOn(context.getHandler()) ?? ttlOn(context.getClass());
      const head = { status: pending.status, headers, digest: digest() };
      await cache.cacheManager.set(key, head, typeof ttl === "function" ? await ttl(context) : ttl);
    }
  }
  return {
    async intercept(context, next) {
      const key = await cache.trackBy(context);
      const sync = async (value: unknown) => {
        // Nest caches none of these.
        if (value === undefined || value === null || value instanceof StreamableFile) return value;
        await storeOrRestore(HEAD + key, value, context).catch((error: unknown) =>
          log(`The cache of ${placeOf(context)}`, error),
        );
        return value;
      };
      return key ? next.handle().pipe(concatMap(sync)) : next.handle();
    },
  };
}

/** What `@CacheTTL` was given. */
function ttlOn(target: object): number | ((context: ExecutionContext) => unknown) | undefined {
  return Reflect.getMetadata("cache_module:cache_ttl", target) as never;
}
