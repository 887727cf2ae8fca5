import { StreamableFile, type CallHandler, type ExecutionContext } from "@nestjs/common";
import { reply, type Reply } from "@turnout/core/http";
import { map, type Observable } from "rxjs";
import { exchanges } from "./exchange.js";
import { isBare } from "./success.js";
import { wrapMethod } from "./wrap-method.js";

/** What is cached for a success that Nest would send differently from its bare value. */
interface Entry extends Pick<Reply, "value" | "status" | "headers"> {
  readonly turnout: typeof FORMAT;
}

const FORMAT = "reply/1";

/**
 * No handler runs on a hit of Nest's `CacheInterceptor`, so only the cache can say that a value came
 * from a result. The class is found by name, since @nestjs/cache-manager need not be installed.
 */
export function cacheRepliesIn(interceptor: object | null | undefined): void {
  if (!interceptor) return;
  const isDeclarer =
    Object.hasOwn(interceptor, "trackBy") && interceptor.constructor.name === "CacheInterceptor";
  if (!isDeclarer) return cacheRepliesIn(Object.getPrototypeOf(interceptor) as object | null);

  wrapMethod(interceptor, "intercept", (intercept) => {
    return async function (context, next) {
      const exchange = exchanges.get((context as ExecutionContext).getArgByIndex(0));
      if (!exchange?.settings.responder) return intercept.call(this, context, next);
      const store = map((value) =>
        entryFor(value, exchange.pending, exchange.settings.options.successStatus),
      );
      const restore = map((cached) => {
        if ((cached as Partial<Entry> | undefined)?.turnout !== FORMAT) return cached;
        exchange.pending ??= reply(undefined, cached as Entry);
        return (cached as Entry).value;
      });
      const handle = () => (next as CallHandler).handle().pipe(store);
      return ((await intercept.call(this, context, { handle })) as Observable<unknown>).pipe(
        restore,
      );
    };
  });
}

function entryFor(value: unknown, success?: Reply, successStatus?: number): unknown {
  if (success === undefined || value === undefined || value instanceof StreamableFile) return value;
  if (typeof value === "object" && isBare(success) && successStatus === undefined) return value;
  // A cookie is for one caller.
  const headers = { ...success.headers };
  delete headers["set-cookie"];
  return { turnout: FORMAT, value, status: success.status, headers } satisfies Entry;
}
