import {
  rawReply,
  reply,
  unchanged,
  type RawBody,
  type Reply,
  type ReplyHeaders,
  type RouteRequest,
} from "@turnout/core/http";
import { writeJson } from "@turnout/core/integration";
import type { CacheRule } from "../../contract/definition.js";
import type { Endpoint } from "../../contract/endpoint.js";
import { after } from "../../eventually.js";
import type { Refuse } from "../../refuse.js";
import { flatShapeOf } from "../../schema/text-shape.js";
import { etagOf, isListed } from "./etag.js";

/** What a cached endpoint tells browsers and proxies. */
export interface Caching extends CacheRule {
  /** Whether every caller gets the same reply. */
  readonly isPublic: boolean;
  /** The request headers that a reply may depend on: the credentials and the declared ones. */
  readonly vary: readonly string[];
}

export function cachingOf(endpoint: Endpoint, refuse: Refuse): Caching | undefined {
  const { cache, authenticates, schemes, definition } = endpoint;
  if (!cache) return undefined;
  const apiKeys = Object.values(schemes).flatMap((scheme) =>
    scheme.type === "apiKey" && scheme.in === "header" ? scheme.name : [],
  );
  const { headers, cookies } = definition;
  const names = [
    ...(authenticates ? ["authorization", "cookie", ...apiKeys] : []),
    ...(cookies ? ["cookie"] : []),
    ...(headers ? flatShapeOf(headers, "headers", refuse).fields.keys() : []),
  ];
  const vary = [...new Set(names.map((name) => name.toLowerCase()))];
  return { maxAgeMs: cache.maxAgeMs, isPublic: !authenticates && !cookies, vary };
}

/** A reply with its caching headers, or 304 when the caller has it already. */
export function withCaching(
  given: Reply,
  { maxAgeMs, isPublic, vary }: Caching,
  request: RouteRequest,
  isPersonal: boolean,
): Reply | PromiseLike<Reply> {
  if (given.as !== "unchanged" && (given.status !== 200 || given.value === undefined)) return given;

  const varies = [...vary, given.headers.vary ?? []].flat();
  const lifetime = `${isPublic ? "public" : "private"}, max-age=${Math.floor(maxAgeMs / 1000)}`;
  const headers = {
    "cache-control": isPersonal || "set-cookie" in given.headers ? "private, no-cache" : lifetime,
    ...given.headers,
    ...(varies.length > 0 && { vary: varies.join(", ") }),
  };
  if (given.as === "unchanged") return unchanged(headers);

  return after(tagOf(given), (etag) => {
    const tagged = etag === undefined ? headers : { ...headers, etag };
    const isKnown = etag !== undefined && isListed(etag, request.headers["if-none-match"]);
    const init = isKnown
      ? { status: 304, headers: withoutContent(tagged) }
      : { status: 200, headers: tagged };
    // A raw reply keeps its body even for a 304, so that the adapter frees a stream.
    if (given.as === "raw") return rawReply(given.value as RawBody, init);
    return isKnown ? unchanged(init.headers) : reply(given.value, init);
  });
}

/** A stream has a tag only if its handler gave one, since it cannot be read twice. */
function tagOf({ as, value, headers }: Reply): string | undefined | PromiseLike<string> {
  if (headers.etag !== undefined) return String(headers.etag);
  if (as === "json") return etagOf(writeJson(value));
  return typeof value === "string" || value instanceof Uint8Array ? etagOf(value) : undefined;
}

function withoutContent(headers: ReplyHeaders): ReplyHeaders {
  return Object.fromEntries(
    Object.entries(headers).filter(([name]) => !/^content-(type|length)$/.test(name)),
  );
}
